package io.parkplan.crowd.shifts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShiftsTest {
  private static ShiftPlan cut(ShiftRules rules, String from, int... staff) {
    return Shifts.cut(List.of(Needs.from(from, staff)), rules);
  }

  private static List<String> spelled(ShiftPlan plan) {
    return plan.shifts().stream()
        .map(
            each ->
                each.from().toShortString() + "-" + each.to().toShortString() + " x" + each.staff())
        .toList();
  }

  @Test
  void aSteadyDayThatFitsOneShiftIsNotSplit() {
    assertThat(spelled(cut(ShiftRules.DEFAULT, "09:00", Needs.steady(3, 32))))
        .containsExactly("09:00-17:00 x3");
  }

  @Test
  void aShortNeedIsPaidForTheShortestShift() {
    ShiftPlan plan = cut(ShiftRules.DEFAULT, "12:00", 2, 2);

    assertThat(spelled(plan)).containsExactly("12:00-16:00 x2");
    assertThat(List.of(plan.staffHours(), plan.paidHours())).containsExactly(1.0, 8.0);
    assertThat(plan.peakHeadCount()).isEqualTo(2);
  }

  @Test
  void aShiftStaysWithinTheParkDay() {
    assertThat(spelled(cut(ShiftRules.DEFAULT, "26:00", 1))).containsExactly("24:00-28:00 x1");
  }

  @Test
  void setupAndShutdownLengthenEachRunByItsOwnCrew() {
    ShiftRules rules =
        ShiftRules.DEFAULT
            .withLengths(Needs.quarters(1), Needs.quarters(32))
            .withSetupAndShutdown(Duration.ofMinutes(20), Duration.ofMinutes(15));

    ShiftPlan plan = cut(rules, "10:00", 2, 3, 0, 0, 0, 0, 1);

    assertThat(plan.cover())
        .extracting(each -> each.from().toShortString() + "=" + each.need())
        .containsExactly(
            "09:30=2", "09:45=2", "10:00=2", "10:15=3", "10:30=3", "11:00=1", "11:15=1", "11:30=1",
            "11:45=1");
  }

  /** Each is away for a meal, so two must overlap: 2 × 7.5 hours are paid for 8 that are needed. */
  @Test
  void someoneAtAMealCoversNothing() {
    ShiftRules rules =
        ShiftRules.DEFAULT
            .withLengths(Duration.ofHours(8), Duration.ofHours(8))
            .withMeal(Duration.ofMinutes(30), Duration.ofHours(6));

    ShiftPlan plan = cut(rules, "09:00", Needs.steady(1, 32));

    assertThat(plan.paidHours()).isEqualTo(15);
    assertThat(plan.provenOptimal()).isTrue();
  }

  @Test
  void rulesThatNoShiftCanKeepAreRefused() {
    assertThatThrownBy(
            () -> ShiftRules.DEFAULT.withLengths(Duration.ofMinutes(250), Duration.ofMinutes(254)))
        .hasMessageContainingAll("shortest", "4h10m", "4h14m");
    ShiftRules rules =
        ShiftRules.DEFAULT
            .withLengths(Duration.ofHours(8), Duration.ofHours(8))
            .withMeal(Duration.ofMinutes(30), Duration.ofHours(2));
    assertThatThrownBy(() -> cut(rules, "09:00", 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("meal-after");
  }

  @Property(tries = 400, seed = "1")
  void thePaidHoursAreThoseOfBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int[] need = random.ints(1 + random.nextInt(9), 0, 4).toArray();
    int shortest = 1 + random.nextInt(5);
    int longest = shortest + random.nextInt(4);
    int meal = random.nextInt(3);
    int after = 2 + random.nextInt(3);
    List<int[]> shapes = shapes(shortest, longest, meal, after);
    Assume.that(!shapes.isEmpty());
    ShiftRules rules =
        ShiftRules.DEFAULT
            .withLengths(Needs.quarters(shortest), Needs.quarters(longest))
            .withMeal(Needs.quarters(meal), Needs.quarters(after));

    ShiftPlan plan = cut(rules, "12:00", need);

    assertThat(4 * plan.paidHours()).isEqualTo(fewest(need, shapes, new HashMap<>()));
    assertThat(plan.provenOptimal()).isTrue();
    for (int quarter = 0; quarter < need.length; quarter++) {
      double time = 12 * 60 + 15 * quarter;
      assertThat(
              plan.shifts().stream().filter(each -> works(each, time)).mapToInt(Shift::staff).sum())
          .isGreaterThanOrEqualTo(need[quarter]);
    }
    assertThat(plan.shifts())
        .allSatisfy(
            each ->
                assertThat((each.to().minutes() - each.from().minutes()) / 15)
                    .isBetween((double) shortest, (double) longest));
  }

  private static boolean works(Shift shift, double time) {
    return time >= shift.from().minutes()
        && time < shift.to().minutes()
        && (shift.mealFrom() == null
            || time < shift.mealFrom().minutes()
            || time >= shift.mealTo().minutes());
  }

  /**
   * The working quarters of each kind of shift, counted from its start. These are so short that a
   * meal is in the middle.
   */
  private static List<int[]> shapes(int shortest, int longest, int meal, int after) {
    List<int[]> shapes = new ArrayList<>();
    for (int length = shortest; length <= longest; length++) {
      if (meal == 0 || length <= after) {
        shapes.add(IntStream.range(0, length).toArray());
        continue;
      }
      int work = length - meal;
      for (int before : new int[] {work / 2, work - work / 2}) {
        if (work >= 2 && before <= after && work - before <= after) {
          shapes.add(
              IntStream.range(0, length)
                  .filter(each -> each < before || each >= before + meal)
                  .toArray());
        }
      }
    }
    return shapes;
  }

  /** Tries every shift that works in the first quarter still in need. */
  private static int fewest(int[] need, List<int[]> shapes, Map<String, Integer> known) {
    int first =
        IntStream.range(0, need.length).filter(each -> need[each] > 0).findFirst().orElse(-1);
    Integer least = first < 0 ? Integer.valueOf(0) : known.get(Arrays.toString(need));
    if (least != null) {
      return least;
    }
    least = Integer.MAX_VALUE;
    for (int[] shape : shapes) {
      for (int offset : shape) {
        int[] left = need.clone();
        Arrays.stream(shape)
            .map(each -> each + first - offset)
            .filter(each -> each >= 0 && each < left.length)
            .forEach(each -> left[each] = Math.max(0, left[each] - 1));
        least = Math.min(least, shape.length + fewest(left, shapes, known));
      }
    }
    known.put(Arrays.toString(need), least);
    return least;
  }
}
