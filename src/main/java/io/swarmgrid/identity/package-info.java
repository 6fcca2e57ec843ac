/** The encoders that stored identities depend on. Their output can never change. */
@NullMarked
package io.swarmgrid.identity;

import org.jspecify.annotations.NullMarked;
