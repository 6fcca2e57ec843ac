/** Fronts from and for other tools. */
@NullMarked
package io.swarmgrid.exchange;

import org.jspecify.annotations.NullMarked;
