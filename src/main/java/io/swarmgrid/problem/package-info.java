/** Benchmark problems, each with its true front. */
@NullMarked
package io.swarmgrid.problem;

import org.jspecify.annotations.NullMarked;
