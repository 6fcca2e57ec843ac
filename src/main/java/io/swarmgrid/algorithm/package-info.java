/** The catalogue of optimisers. Their parts are in the packages below. */
@NullMarked
package io.swarmgrid.algorithm;

import org.jspecify.annotations.NullMarked;
