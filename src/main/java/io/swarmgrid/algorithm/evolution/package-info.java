/** The evolutionary baselines that swarms are compared with. */
@NullMarked
package io.swarmgrid.algorithm.evolution;

import org.jspecify.annotations.NullMarked;
