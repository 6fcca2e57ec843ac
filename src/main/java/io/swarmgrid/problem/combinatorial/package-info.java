/** Problems of subsets and orders, with seeded instances and no known fronts. */
@NullMarked
package io.swarmgrid.problem.combinatorial;

import org.jspecify.annotations.NullMarked;
