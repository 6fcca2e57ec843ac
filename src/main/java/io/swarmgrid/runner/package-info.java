/** The grid on Spark: finding what is missing, batching it by cost, and committing each batch. */
@NullMarked
package io.swarmgrid.runner;

import org.jspecify.annotations.NullMarked;
