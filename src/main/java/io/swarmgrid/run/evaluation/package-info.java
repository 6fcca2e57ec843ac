/** Evaluations that are slow or may fail: workers, the journal, and replay. */
@NullMarked
package io.swarmgrid.run.evaluation;

import org.jspecify.annotations.NullMarked;
