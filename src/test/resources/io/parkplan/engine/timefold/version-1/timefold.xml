<?xml version="1.0" encoding="UTF-8"?>
<!--
  The default engine. Its one phase lets the ruin-and-recreate kernel propose routes, and
  Timefold's score decides which is best. The seed and the budget come from the caller.
  To run a phase of your own after it, give this one a share of the budget below 1.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
  <solutionClass>io.parkplan.engine.timefold.model.DayPlan</solutionClass>
  <entityClass>io.parkplan.engine.timefold.model.Itinerary</entityClass>
  <entityClass>io.parkplan.engine.timefold.model.Visit</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.parkplan.engine.timefold.model.ParkConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <customPhase>
    <customPhaseCommandClass>io.parkplan.engine.timefold.move.KernelPhase</customPhaseCommandClass>
    <customProperties>
      <property name="share" value="1"/>
    </customProperties>
  </customPhase>
</solver>
