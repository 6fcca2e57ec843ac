/** The unconstrained problems of the CEC 2009 competition. */
@NullMarked
package io.swarmgrid.problem.uf;

import org.jspecify.annotations.NullMarked;
