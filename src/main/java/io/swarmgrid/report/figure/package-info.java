/** Figures, drawn headless by Lets-Plot. */
@NullMarked
package io.swarmgrid.report.figure;

import org.jspecify.annotations.NullMarked;
