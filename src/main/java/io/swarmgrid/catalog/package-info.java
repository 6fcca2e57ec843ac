/** Named things with declared parameters: what jobs are checked against and {@code list} shows. */
@NullMarked
package io.swarmgrid.catalog;

import org.jspecify.annotations.NullMarked;
