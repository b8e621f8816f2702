package io.parkplan.comparison.benchmarker;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.explain.Timetable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** Lets the Benchmarker read problem files and write plans. It creates this class by its name. */
public final class DayPlanFileIo implements SolutionFileIO<DayPlan> {
  @Override
  public String getInputFileExtension() {
    return "json";
  }

  @Override
  public DayPlan read(File file) {
    return DayPlan.of(Day.of(ProblemFiles.read(file.toPath())));
  }

  @Override
  public void write(DayPlan solution, File file) {

    try {
      Files.writeString(
          file.toPath(),
          PlanFiles.toJson(Timetable.of(solution.day(), solution.stops(), List.of())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
