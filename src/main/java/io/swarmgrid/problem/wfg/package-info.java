/** The suite of the Walking Fish Group. */
@NullMarked
package io.swarmgrid.problem.wfg;

import org.jspecify.annotations.NullMarked;
