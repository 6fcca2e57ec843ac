package io.swarmgrid.text.points;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Variable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the columns of a table may stand for.
 *
 * @param owner what has these objectives and variables, as an error calls it
 * @param objectives their names; none if the table itself must tell
 * @param variables the name of each place of a design
 * @param declared the variable at each place; none if all are reals
 */
public record Schema(
    String owner,
    Rows rows,
    List<String> objectives,
    List<String> variables,
    List<Variable> declared,
    List<Constraint> constraints) {

  /** What is wanted of each row. */
  public enum Rows {
    /** Its objectives, if it is feasible. */
    OBJECTIVES,
    /** Those, and its variables if the table has them. */
    SOLUTIONS,
    /** Likewise, where columns without names hold the objectives first. */
    OBJECTIVES_FIRST,
    /** Likewise, where they hold the variables first. */
    VARIABLES_FIRST,
    /** Its variables, whether it is feasible or not. A word must be spelt out. */
    DESIGNS,
    /** Likewise, but a word may be given by its position in its list, as it is stored. */
    VECTORS;

    boolean areDesigns() {
      return this == DESIGNS || this == VECTORS;
    }
  }

  /** Returns the schema of a front, of which nothing is known but perhaps its objectives' names. */
  public static Schema ofFront(String owner, List<String> objectives) {
    return new Schema(owner, Rows.OBJECTIVES, objectives, List.of(), List.of(), List.of());
  }

  /** Returns the names that things have if nobody names them: f1, f2 and so on for "f". */
  public static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }

  public Schema with(Rows wanted) {
    return new Schema(owner, wanted, objectives, variables, declared, constraints);
  }

  /** Returns the names of the objectives, then the variables, then the constraints. */
  List<String> names() {
    return Stream.of(
            objectives.stream(), variables.stream(), constraints.stream().map(Constraint::name))
        .flatMap(names -> names)
        .toList();
  }
}
