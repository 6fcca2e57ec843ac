/** Numerical building blocks whose results are the same on every platform. */
@NullMarked
package io.swarmgrid.numeric;

import org.jspecify.annotations.NullMarked;
