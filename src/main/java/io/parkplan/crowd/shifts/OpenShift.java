package io.parkplan.crowd.shifts;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * One person's shift on a date, for a rostering tool to fill. Times are the park's local ones.
 *
 * @param id unique among the shifts of all dates of the park
 * @param attraction its id
 * @param location its name
 * @param requiredSkill what follows {@code skill:} or {@code skill-} in one of its tags, or else
 *     its id
 * @param zone the park's time zone, if it has one
 * @param mealStart null if there is no meal
 */
public record OpenShift(
    String id,
    String attraction,
    String location,
    String requiredSkill,
    @Nullable ZoneId zone,
    LocalDateTime start,
    LocalDateTime end,
    @Nullable LocalDateTime mealStart,
    @Nullable LocalDateTime mealEnd) {}
