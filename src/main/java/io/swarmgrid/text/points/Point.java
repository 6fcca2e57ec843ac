package io.swarmgrid.text.points;

/**
 * What one row holds. Either array is empty if it was not wanted, or if the table lacks it.
 *
 * @param line where the row stands, from 1
 */
public record Point(int line, double[] objectives, double[] variables) {}
