/** Archives of non-dominated solutions. */
@NullMarked
package io.swarmgrid.algorithm.archive;

import org.jspecify.annotations.NullMarked;
