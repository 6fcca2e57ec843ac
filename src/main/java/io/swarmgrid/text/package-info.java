/** Text from users and for them: decoding, numbers, spelling, front files and input errors. */
@NullMarked
package io.swarmgrid.text;

import org.jspecify.annotations.NullMarked;
