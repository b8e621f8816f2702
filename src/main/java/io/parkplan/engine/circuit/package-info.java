/**
 * The search for long routes on days where the clock changes nothing. Every move joins neighbours
 * in a linked list, so its cost does not grow with the route.
 */
@NullMarked
package io.parkplan.engine.circuit;

import org.jspecify.annotations.NullMarked;
