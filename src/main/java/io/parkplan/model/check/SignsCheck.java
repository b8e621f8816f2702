package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.Park;
import io.parkplan.model.signs.History;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks what was posted: today's signs, and a forecast's history. */
public final class SignsCheck {
  private static final String HISTORY = "park.history";
  private static final String REDO = "; run forecast again";

  private final Park park;
  private final ErrorList errors;

  public SignsCheck(Park park, ErrorList errors) {
    this.park = park;
    this.errors = errors;
  }

  public void run(List<Observation> observed) {
    if (park.history() != null) {
      history(park.history());
    }
    if (observed.isEmpty() || !errors.count("observed", observed.size(), Limits.OBSERVATIONS)) {
      return;
    }
    Set<String> ids =
        park.attractions().stream()
            .map(Attraction::id)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (int i = 0; i < observed.size(); i++) {
      for (Map.Entry<String, Sign> sign : observed.get(i).waits().entrySet()) {
        Double minutes = sign.getValue().minutes();
        if (!ids.contains(sign.getKey())
            || (minutes != null && !(minutes >= 0 && minutes <= Limits.SIGN_MINUTES))) {
          String place = "observed[" + i + "].waits." + sign.getKey();
          errors.reference(place, sign.getKey(), ids, "an attraction");
          errors.range(place, minutes == null ? 0 : minutes, 0, Limits.SIGN_MINUTES);
        }
      }
    }
  }

  private void history(History history) {
    errors.range(HISTORY + ".stepMinutes", history.stepMinutes(), 5, 240);
    errors.range(HISTORY + ".spread", history.spread(), 0, 2);
    errors.count(HISTORY + ".days", history.days().size(), Limits.HISTORY_DAYS);
    history.days().stream()
        .filter(day -> !day.isBefore(history.date()))
        .findFirst()
        .ifPresent(
            day -> errors.add(HISTORY + ".days", day + " is not before " + history.date() + REDO));
    int slots =
        history.waits().values().stream()
            .flatMap(List::stream)
            .findFirst()
            .map(row -> History.minutes(row).length)
            .orElse(0);
    if ((long) slots * history.stepMinutes() > Limits.TIMES_OF_DAY + history.stepMinutes()
        || (long) slots * history.days().size() * history.waits().size() > Limits.HISTORY_WAITS) {
      errors.add(
          HISTORY + ".waits",
          "the rows are longer than a day, or hold over " + Limits.HISTORY_WAITS + " waits" + REDO);
      return;
    }
    history
        .waits()
        .forEach(
            (id, rows) -> {
              if (rows.size() != history.days().size() || rows.isEmpty()) {
                errors.add(
                    HISTORY + ".waits." + id,
                    "it has "
                        + rows.size()
                        + " rows for "
                        + history.days().size()
                        + " days"
                        + REDO);
              }
              for (int day = 0; day < rows.size(); day++) {
                if (slots == 0 || History.minutes(rows.get(day)).length != slots) {
                  errors.add(
                      HISTORY + ".waits." + id + "[" + day + "]",
                      InputError.quote(rows.get(day))
                          + " is not a row of whole minutes, - and ?, as long as the first"
                          + REDO);
                }
              }
            });
  }
}
