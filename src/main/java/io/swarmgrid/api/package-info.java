/**
 * All that a plug-in author or a Java caller sees. This is the only package that is kept compatible
 * between releases.
 */
@NullMarked
package io.swarmgrid.api;

import org.jspecify.annotations.NullMarked;
