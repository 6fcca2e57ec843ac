/** The values that variables may take, and their continuous coding. */
@NullMarked
package io.swarmgrid.problem.domain;

import org.jspecify.annotations.NullMarked;
