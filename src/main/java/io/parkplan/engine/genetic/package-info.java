/**
 * The partheno-genetic algorithm of Yang, Li and Li (2020) and its annealing variant, on Jenetics.
 * The selector, the alterers and the survival step know nothing of parks, and fit any Jenetics
 * engine whose chromosomes may be reordered.
 */
@NullMarked
package io.parkplan.engine.genetic;

import org.jspecify.annotations.NullMarked;
