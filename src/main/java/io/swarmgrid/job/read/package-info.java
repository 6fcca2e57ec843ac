/** From a job file to a validated job. Every error names the file, the line and the cure. */
@NullMarked
package io.swarmgrid.job.read;

import org.jspecify.annotations.NullMarked;
