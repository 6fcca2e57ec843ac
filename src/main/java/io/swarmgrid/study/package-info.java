/** What the commands do, as calls that take a Spark session and print nothing. */
@NullMarked
package io.swarmgrid.study;

import org.jspecify.annotations.NullMarked;
