/**
 * Jobs and their results in a user's own Spark session. The public classes here are offered to
 * users, as {@code api} is.
 */
@NullMarked
package io.swarmgrid.spark;

import org.jspecify.annotations.NullMarked;
