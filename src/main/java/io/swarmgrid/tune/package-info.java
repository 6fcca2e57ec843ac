/** Tuning an algorithm's parameters by iterated racing. */
@NullMarked
package io.swarmgrid.tune;

import org.jspecify.annotations.NullMarked;
