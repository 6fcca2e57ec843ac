/** Files of points, as other tools write them. */
@NullMarked
package io.swarmgrid.text.points;

import org.jspecify.annotations.NullMarked;
