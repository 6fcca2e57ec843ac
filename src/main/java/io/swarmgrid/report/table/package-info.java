/** Tables, and their forms in Markdown, CSV and LaTeX. */
@NullMarked
package io.swarmgrid.report.table;

import org.jspecify.annotations.NullMarked;
