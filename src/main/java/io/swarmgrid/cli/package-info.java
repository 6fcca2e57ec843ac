/** The command line: one class a command. */
@NullMarked
package io.swarmgrid.cli;

import org.jspecify.annotations.NullMarked;
