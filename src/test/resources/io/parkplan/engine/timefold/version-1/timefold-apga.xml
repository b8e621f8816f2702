<?xml version="1.0" encoding="UTF-8"?>
<!--
  APGA's search inside Timefold: the paper's three operators, each single-point and multi-point.
  Timefold's XML cannot name a custom acceptor, so under the engine timefold-apga a localSearch
  without an acceptor or localSearchType gets the Metropolis acceptor. Its temperature and cooling
  are parameters of the engine. The seed and the budget come from the caller.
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
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="permutation"/>
          <property name="mostPoints" value="1"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="permutation"/>
          <property name="mostPoints" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="shift"/>
          <property name="mostPoints" value="1"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="shift"/>
          <property name="mostPoints" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="inversion"/>
          <property name="mostPoints" value="1"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
      <moveIteratorFactory>
        <moveIteratorFactoryClass>io.parkplan.engine.timefold.move.OperatorMoves</moveIteratorFactoryClass>
        <moveIteratorFactoryCustomProperties>
          <property name="operator" value="inversion"/>
          <property name="mostPoints" value="3"/>
        </moveIteratorFactoryCustomProperties>
      </moveIteratorFactory>
    </unionMoveSelector>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
</solver>
