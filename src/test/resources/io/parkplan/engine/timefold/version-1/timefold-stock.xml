<?xml version="1.0" encoding="UTF-8"?>
<!--
  The baseline. It names the model and no phase, so Timefold runs its default construction
  heuristic and late-acceptance local search. The seed and the budget come from the caller.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
  <solutionClass>io.parkplan.engine.timefold.model.DayPlan</solutionClass>
  <entityClass>io.parkplan.engine.timefold.model.Itinerary</entityClass>
  <entityClass>io.parkplan.engine.timefold.model.Visit</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.parkplan.engine.timefold.model.ParkConstraints</constraintProviderClass>
  </scoreDirectorFactory>
</solver>
