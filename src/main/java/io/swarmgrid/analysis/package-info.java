/** The SQL views over a results folder, and the statistical tests that they call. */
@NullMarked
package io.swarmgrid.analysis;

import org.jspecify.annotations.NullMarked;
