/** One swarm loop, and the parts that make it into each published swarm. */
@NullMarked
package io.swarmgrid.algorithm.swarm;

import org.jspecify.annotations.NullMarked;
