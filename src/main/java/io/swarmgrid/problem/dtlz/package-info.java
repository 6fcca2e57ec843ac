/** The suite of Deb, Thiele, Laumanns and Zitzler. */
@NullMarked
package io.swarmgrid.problem.dtlz;

import org.jspecify.annotations.NullMarked;
