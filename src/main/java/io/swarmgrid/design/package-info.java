/** The best designs of all runs together, and choosing among them. */
@NullMarked
package io.swarmgrid.design;

import org.jspecify.annotations.NullMarked;
