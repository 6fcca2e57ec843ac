/** A validated job and its grid of runs. Nothing here or above it knows of Spark. */
@NullMarked
package io.swarmgrid.job;

import org.jspecify.annotations.NullMarked;
