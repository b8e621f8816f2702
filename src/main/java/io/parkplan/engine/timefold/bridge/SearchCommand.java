package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.parkplan.engine.timefold.model.DayPlan;

/**
 * A custom phase that is a whole search. It offers its routes to the plan's {@link Search}, and
 * asks often whether it is terminated.
 */
public interface SearchCommand extends PhaseCommand<DayPlan> {}
