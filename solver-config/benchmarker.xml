<?xml version="1.0" encoding="UTF-8"?>
<!--
  Timefold's own Benchmarker: ./parkplan benchmarker PROBLEM
  The command supplies the problems and the output folder. Add a solverBenchmark for each
  configuration to try. timefold-apga is absent, as no XML can name its acceptor.
-->
<plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
  <parallelBenchmarkCount>1</parallelBenchmarkCount>
  <warmUpSecondsSpentLimit>4</warmUpSecondsSpentLimit>

  <inheritedSolverBenchmark>
    <solver>
      <environmentMode>NO_ASSERT</environmentMode>
      <solutionClass>io.parkplan.engine.timefold.model.DayPlan</solutionClass>
      <entityClass>io.parkplan.engine.timefold.model.Itinerary</entityClass>
      <entityClass>io.parkplan.engine.timefold.model.Visit</entityClass>
      <scoreDirectorFactory>
        <constraintProviderClass>io.parkplan.engine.timefold.model.ParkConstraints</constraintProviderClass>
      </scoreDirectorFactory>
      <termination>
        <secondsSpentLimit>1</secondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
      <problemStatisticType>MOVE_EVALUATION_SPEED</problemStatisticType>
    </problemBenchmarks>
  </inheritedSolverBenchmark>

  <solverBenchmark>
    <name>timefold</name>
    <solver>
      <customPhase>
        <customPhaseCommandClass>io.parkplan.engine.timefold.move.KernelPhase</customPhaseCommandClass>
        <customProperties>
          <property name="seconds" value="1"/>
        </customProperties>
      </customPhase>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>timefold-stock</name>
    <solver>
      <constructionHeuristic/>
      <localSearch/>
    </solver>
  </solverBenchmark>

  <solverBenchmark>
    <name>tabu-search</name>
    <solver>
      <constructionHeuristic/>
      <localSearch>
        <acceptor>
          <valueTabuSize>3</valueTabuSize>
        </acceptor>
        <forager>
          <acceptedCountLimit>200</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>
</plannerBenchmark>
