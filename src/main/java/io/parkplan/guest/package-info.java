/**
 * Everyday changes to a problem: a party preset, a busier day, a ride that has shut, and what is
 * left of a day that is under way.
 */
@NullMarked
package io.parkplan.guest;

import org.jspecify.annotations.NullMarked;
