/** The swarm that adapts itself to a problem's sizes, the budget and its own progress. */
@NullMarked
package io.swarmgrid.algorithm.auto;

import org.jspecify.annotations.NullMarked;
