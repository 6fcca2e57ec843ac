/** The suite of Zitzler, Deb and Thiele. */
@NullMarked
package io.swarmgrid.problem.zdt;

import org.jspecify.annotations.NullMarked;
