/** Executing and scoring one run. */
@NullMarked
package io.swarmgrid.run;

import org.jspecify.annotations.NullMarked;
