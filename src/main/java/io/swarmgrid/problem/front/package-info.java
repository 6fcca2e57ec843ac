/** Builders of true fronts, which the suites share. */
@NullMarked
package io.swarmgrid.problem.front;

import org.jspecify.annotations.NullMarked;
