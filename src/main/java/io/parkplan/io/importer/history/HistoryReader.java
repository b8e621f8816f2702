package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.ParkChoice;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Park;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns logs of posted waits into a time-of-day curve for each ride. */
public final class HistoryReader {
  private HistoryReader() {}

  public static void read(
      List<Source> sources, @Nullable Park into, ParkFacts findings, ImportOptions options) {
    List<WaitLogs.Logged<CurveFit>> logged =
        new WaitLogs<>(into, findings, options, CurveFit.factory(options)).read(sources);
    ParkChoice.narrow(findings, into, options);
    List<WaitSlots> profiles = new ArrayList<>();
    for (WaitLogs.Logged<CurveFit> log : logged) {
      RideFacts ride = log.ride();
      if (!findings.rides.contains(ride)) {
        continue;
      }

      WaitSlots profile = log.postings().profile();
      profile.applyTo(ride);
      profiles.add(profile);
      if (!ride.has(RideField.WAIT) && into == null) {
        ride.set(RideField.CLOSED, true);
        findings.warnings.add("never open in the log, so marked closed", ride.label());
      } else if (!ride.has(RideField.WAIT)) {
        findings.warnings.add("never open in the log, so the wait is unchanged", ride.label());
      }
    }
    findings.coveredHours = WaitSlots.span(profiles).orElse(null);
  }
}
