/** A results folder: its Parquet tables, and how they change without losing or repeating a row. */
@NullMarked
package io.swarmgrid.store;

import org.jspecify.annotations.NullMarked;
