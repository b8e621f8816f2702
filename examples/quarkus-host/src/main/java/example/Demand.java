package example;

import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.GuestFiles;
import io.parkplan.crowd.shifts.ShiftExport;
import io.parkplan.crowd.shifts.ShiftPlan;
import io.parkplan.crowd.shifts.ShiftRules;
import io.parkplan.crowd.shifts.Shifts;
import io.parkplan.io.importer.ParkImport;
import io.parkplan.model.Problem;
import java.time.Duration;
import java.time.LocalDate;

/** Parkplan's part: from a table of rides and a log of their waits to a day's open shifts. */
record Demand(Calibration fit, ShiftPlan shifts, ShiftExport export) {
  private static final ShiftRules RULES =
      ShiftRules.DEFAULT
          .withMeal(Duration.ofMinutes(30), Duration.ofHours(6))
          .withSetupAndShutdown(Duration.ofMinutes(30), Duration.ofMinutes(15));

  /** A park this small needs few cohorts. */
  private static final CrowdOptions QUICK = CrowdOptions.defaults().withCohorts(80).withRounds(8);

  static Demand of(ParkImport rides, ParkImport waits, LocalDate date) {
    Problem park =
        rides
            .withOption("time-zone", "Europe/Amsterdam")
            .withOption("opens", "09:00")
            .withOption("closes", "18:00")
            .read("csv")
            .problem();
    Problem day = waits.forecast(park, date).problem();
    Calibration fit =
        Crowd.calibrate(day, GuestFiles.example(), CalibrationOptions.defaults().withCrowd(QUICK));
    ShiftPlan shifts = Shifts.cut(fit.forecast().base().loads(), RULES);
    return new Demand(fit, shifts, ShiftExport.of(shifts, day.park(), date));
  }
}
