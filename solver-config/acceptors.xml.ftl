<?xml version="1.0" encoding="UTF-8"?>
<!--
  Which of Timefold's acceptors suits the moves of timefold-native.xml? comparison/README.md has the
  command and the result. Each candidate is a name, an acceptor, and how many accepted moves a step
  chooses from.
-->
<#assign candidates = [
  ["value-tabu-1-of-50", "<valueTabuSize>1</valueTabuSize>", "50"],
  ["value-tabu-1-of-20", "<valueTabuSize>1</valueTabuSize>", "20"],
  ["value-tabu-3-of-200", "<valueTabuSize>3</valueTabuSize>", "200"],
  ["late-acceptance-50", "<lateAcceptanceSize>50</lateAcceptanceSize>", "1"],
  ["late-acceptance-400", "<lateAcceptanceSize>400</lateAcceptanceSize>", "1"],
  ["annealing-0.6", "<simulatedAnnealingStartingTemperature>0hard/0medium/600000soft</simulatedAnnealingStartingTemperature>", "1"],
  ["annealing-2", "<simulatedAnnealingStartingTemperature>0hard/0medium/2000000soft</simulatedAnnealingStartingTemperature>", "1"],
  ["great-deluge", "<greatDelugeWaterLevelIncrementRatio>0.0001</greatDelugeWaterLevelIncrementRatio>", "1"],
  ["hill-climbing", "<acceptorType>HILL_CLIMBING</acceptorType>", "1"]
]>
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
        <millisecondsSpentLimit>500</millisecondsSpentLimit>
      </termination>
    </solver>
    <problemBenchmarks>
      <problemStatisticType>BEST_SCORE</problemStatisticType>
    </problemBenchmarks>
    <subSingleCount>4</subSingleCount>
  </inheritedSolverBenchmark>

  <#list candidates as candidate>
  <solverBenchmark>
    <name>${candidate[0]}</name>
    <solver>
      <localSearch>
        <unionMoveSelector>
          <moveIteratorFactory>
            <fixedProbabilityWeight>6</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.TradeMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="out" value="0"/>
              <property name="in" value="1-2"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>3</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.TradeMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="out" value="1-3"/>
              <property name="in" value="1-2"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>0.5</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.TradeMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="out" value="1"/>
              <property name="in" value="0"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>2</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.ReorderMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="kind" value="relocation"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>1</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.ReorderMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="kind" value="reversal"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>0.3</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="operator" value="permutation"/>
              <property name="trim" value="true"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>0.3</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="operator" value="shift"/>
              <property name="trim" value="true"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>0.3</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="operator" value="inversion"/>
              <property name="trim" value="true"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
          <moveIteratorFactory>
            <fixedProbabilityWeight>3</fixedProbabilityWeight>
            <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.TradeMoves</moveIteratorFactoryClass>
            <moveIteratorFactoryCustomProperties>
              <property name="out" value="0-2"/>
              <property name="in" value="0-2"/>
              <property name="blind" value="1"/>
            </moveIteratorFactoryCustomProperties>
          </moveIteratorFactory>
        </unionMoveSelector>
        <acceptor>${candidate[1]}</acceptor>
        <forager>
          <acceptedCountLimit>${candidate[2]}</acceptedCountLimit>
        </forager>
      </localSearch>
    </solver>
  </solverBenchmark>
  </#list>
</plannerBenchmark>
