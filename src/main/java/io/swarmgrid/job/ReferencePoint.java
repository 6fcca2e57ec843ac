package io.swarmgrid.job;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The point that bounds the hypervolume, as a job gives it: in the objectives' own units and signs.
 *
 * @param names the objective of each value; none if the values are in order
 * @param single whether it is one number, which stands for every objective
 * @param place its file and line, as a message starts with them
 */
public record ReferencePoint(List<String> names, List<Double> values, boolean single, String place)
    implements Serializable {

  /** Returns a value for each objective of a problem, or throws an {@link InputException}. */
  double[] of(ProblemSpec problem) {
    List<String> objectives = problem.objectiveNames();
    double[] point = new double[objectives.size()];
    Arrays.fill(point, single ? values.get(0) : Double.NaN);
    for (int i = 0; i < values.size(); i++) {
      int objective = names.isEmpty() ? i : objectives.indexOf(named(names.get(i), problem));
      if (objective < point.length) {
        point[objective] = values.get(i);
      }
    }
    if (values.size() > point.length || Arrays.stream(point).anyMatch(Double::isNaN)) {
      throw new InputException(
          "%sreference-point has %s, but %s has %s objectives: %s. Give one value for each, or give each problem a reference-point of its own."
              .formatted(
                  place,
                  Numbers.count(values.size(), "value"),
                  problem.label(),
                  point.length,
                  String.join(", ", objectives)));
    }
    return point;
  }

  private String named(String typed, ProblemSpec problem) {
    try {
      return Spelling.choose("objective of " + problem.label(), typed, problem.objectiveNames());
    } catch (InputException e) {
      throw new InputException(place + e.getMessage());
    }
  }
}
