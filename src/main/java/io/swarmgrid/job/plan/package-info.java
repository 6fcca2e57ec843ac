/** What a job asks of its report. */
@NullMarked
package io.swarmgrid.job.plan;

import org.jspecify.annotations.NullMarked;
