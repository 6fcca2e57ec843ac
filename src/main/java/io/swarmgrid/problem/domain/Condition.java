package io.swarmgrid.problem.domain;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Says that a variable applies only while another, which comes before it, has certain values.
 *
 * @param index where the variable starts in x
 * @param on the other's index
 * @param values ascending
 */
public record Condition(int index, int on, double[] values) implements Serializable {
  boolean isMetBy(double[] x) {
    return Arrays.binarySearch(values, x[on] + 0.0) >= 0;
  }
}
