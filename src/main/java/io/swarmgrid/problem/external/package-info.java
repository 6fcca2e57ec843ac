/** Problems that another process evaluates. */
@NullMarked
package io.swarmgrid.problem.external;

import org.jspecify.annotations.NullMarked;
