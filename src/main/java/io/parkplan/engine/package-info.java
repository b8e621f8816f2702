/** What a search engine implements, and what it is given: a budget, parameters and a scorer. */
@NullMarked
package io.parkplan.engine;

import org.jspecify.annotations.NullMarked;
