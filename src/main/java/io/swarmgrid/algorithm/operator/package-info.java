/** What swarms and evolutionary algorithms share: the search box and ways to vary a point in it. */
@NullMarked
package io.swarmgrid.algorithm.operator;

import org.jspecify.annotations.NullMarked;
