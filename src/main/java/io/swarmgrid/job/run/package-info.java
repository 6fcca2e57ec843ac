/** Executing and scoring one run. */
@NullMarked
package io.swarmgrid.job.run;

import org.jspecify.annotations.NullMarked;
