/** Quality indicators. Every objective is minimised here. */
@NullMarked
package io.swarmgrid.indicator;

import org.jspecify.annotations.NullMarked;
