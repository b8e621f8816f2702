/** The operators and the acceptance rule of Yang, Li and Li (2020), free of any solver's types. */
@NullMarked
package io.parkplan.engine.paper;

import org.jspecify.annotations.NullMarked;
