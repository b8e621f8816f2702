<?xml version="1.0" encoding="UTF-8"?>
<!--
  Timefold's own local search at its best. It selects, scores and accepts every move. Each step
  draws 50 moves and takes the best, even if that is a loss, so the search never stalls; a tabu on
  the visits just moved keeps it from stepping straight back. Nothing here depends on the scale of
  fitness or on the budget. acceptors.xml.ftl is the experiment behind that choice.
  The seed and the budget come from the caller. This file also suits a SolverManager of your own.
-->
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
  <solutionClass>io.parkplan.engine.timefold.model.DayPlan</solutionClass>
  <entityClass>io.parkplan.engine.timefold.model.Itinerary</entityClass>
  <entityClass>io.parkplan.engine.timefold.model.Visit</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>io.parkplan.engine.timefold.model.ParkConstraints</constraintProviderClass>
  </scoreDirectorFactory>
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
    <acceptor>
      <valueTabuSize>1</valueTabuSize>
    </acceptor>
    <forager>
      <acceptedCountLimit>50</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
