package io.parkplan.io.importer;

import io.parkplan.model.Park;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns logs of posted waits into a time-of-day curve for each ride. */
final class HistoryReader {
  private HistoryReader() {}

  static void read(
      List<Source> sources, @Nullable Park into, Findings findings, ImportOptions options) {
    List<WaitLogs.Logged<CurveFit>> logged =
        new WaitLogs<>(into, findings, options, CurveFit.factory(options)).read(sources);
    ParkChoice.narrow(findings, into, options);
    List<DayProfile> profiles = new ArrayList<>();
    for (WaitLogs.Logged<CurveFit> log : logged) {
      RideFacts ride = log.ride();
      if (!findings.rides.contains(ride)) {
        continue;
      }
      if (NameMatcher.isSideLine(ride.label())) {
        findings.rides.remove(ride);
        findings.warnings.add("left out single-rider and virtual lines", ride.label());
        continue;
      }
      DayProfile profile = log.postings().profile();
      profile.applyTo(ride);
      profiles.add(profile);
      if (!ride.has(Field.WAIT) && into == null) {
        ride.set(Field.CLOSED, true);
        findings.warnings.add("never open in the log, so marked closed", ride.label());
      } else if (!ride.has(Field.WAIT)) {
        findings.warnings.add("never open in the log, so the wait is unchanged", ride.label());
      }
    }
    findings.coveredHours = DayProfile.span(profiles).orElse(null);
  }
}
