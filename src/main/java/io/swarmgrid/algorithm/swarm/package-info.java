/** One swarm loop, and the components that make it into each published swarm. */
@NullMarked
package io.swarmgrid.algorithm.swarm;

import org.jspecify.annotations.NullMarked;
