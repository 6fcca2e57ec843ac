/** Loading users' classes. */
@NullMarked
package io.swarmgrid.plugin;

import org.jspecify.annotations.NullMarked;
