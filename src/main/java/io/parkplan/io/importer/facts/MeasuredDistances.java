package io.parkplan.io.importer.facts;

import io.parkplan.model.Distances;

/**
 * Distances under the labels that their table uses. NaN is one that the table does not give.
 *
 * @param source what messages call the table
 */
public record MeasuredDistances(String source, Distances metres) {}
