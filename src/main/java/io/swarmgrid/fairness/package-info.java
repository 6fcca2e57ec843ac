/** The constriction factor, and how fairly it is applied (Bhattacharya, Saha and Nagaraj). */
@NullMarked
package io.swarmgrid.fairness;

import org.jspecify.annotations.NullMarked;
