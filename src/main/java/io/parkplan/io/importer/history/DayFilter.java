package io.parkplan.io.importer.history;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The park days that {@code --from}, {@code --to} and {@code --weekdays} let through. */
record DayFilter(LocalDate from, LocalDate to, Set<DayOfWeek> weekdays) {
  static DayFilter of(ImportOptions options) {
    LocalDate from = options.date(ImportOption.FROM).orElse(LocalDate.MIN);
    LocalDate to = options.date(ImportOption.TO).orElse(LocalDate.MAX);
    if (from.isAfter(to)) {
      throw ImportOption.FROM.error(from + " is after --to " + to + "; swap them");
    }
    Set<DayOfWeek> days =
        options.has(ImportOption.WEEKDAYS)
            ? EnumSet.noneOf(DayOfWeek.class)
            : EnumSet.allOf(DayOfWeek.class);
    options.all(ImportOption.WEEKDAYS).stream()
        .flatMap(list -> Arrays.stream(list.toLowerCase(Locale.ROOT).split("\\h*,\\h*", -1)))
        .forEach(
            item -> {
              String[] ends =
                  item.replaceFirst("^weekdays?$", "mon-fri")
                      .replaceFirst("^weekends?$", "sat-sun")
                      .split("-", 2);
              DayOfWeek last = weekday(ends[ends.length - 1]);
              Stream.iterate(weekday(ends[0]), day -> day != last, day -> day.plus(1))
                  .forEach(days::add);
              days.add(last);
            });
    return new DayFilter(from, to, days);
  }

  private static DayOfWeek weekday(String name) {
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> name.length() >= 2 && day.name().toLowerCase(Locale.ROOT).startsWith(name))
        .findFirst()
        .orElseThrow(
            () ->
                ImportOption.WEEKDAYS.error(
                    "\"" + name + "\" is not a day; write mon-fri, sat,sun, weekdays or weekends"));
  }

  boolean keeps(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to) && weekdays.contains(day.getDayOfWeek());
  }

  boolean keepsAll() {
    return from.equals(LocalDate.MIN)
        && to.equals(LocalDate.MAX)
        && weekdays.size() == DayOfWeek.values().length;
  }
}
