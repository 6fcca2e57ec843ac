package io.swarmgrid.text.points;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A column that decides whether a row counts.
 *
 * @param verdict what a row is if it does not: infeasible, or unfinished
 * @param numeric whether each cell must be a number, unless it is missing
 */
record FeasibilityColumn(int column, Predicate<String> accepts, String verdict, boolean numeric) {
  private static final String INFEASIBLE = "infeasible";
  private static final String TOOL = "(is|trial|run|eval|(user|system)attrs)?";
  private static final Pattern FEASIBLE =
      Pattern.compile(TOOL + "(feasib(le|ility)|valid|success)");
  private static final Pattern VIOLATION =
      Pattern.compile(TOOL + "(infeasible|failed|constraints|(total)?(constraint)?violations?)");
  private static final Pattern STATE = Pattern.compile(TOOL + "(state|status)");
  private static final Predicate<String> YES =
      Pattern.compile("(?i)true|yes|[ty]|1(\\.0*)?|feasible").asMatchPredicate();
  private static final Predicate<String> NO =
      Pattern.compile("(?i)false|no|[fn]|0(\\.0*)?|infeasible").asMatchPredicate();
  private static final Predicate<String> UNFINISHED =
      Pattern.compile(
              "(?i)(\\w+\\.)?(fail(ed|ure)?|error|crashed|time_?out|pruned|(early_)?stopped|abandoned"
                  + "|running|waiting|pending|candidate|staged|stale|infeasible)")
          .asMatchPredicate();
  private static final Pattern BETWEEN_VALUES = Pattern.compile("[\\h,]+");

  /** Returns the column of a constraint. A value that is not a number does not meet it. */
  static FeasibilityColumn of(int column, DoublePredicate holds) {
    return new FeasibilityColumn(column, cell -> holds.test(Cells.value(cell)), INFEASIBLE, true);
  }

  /** Returns what a column says by its heading, if its cells bear that out. */
  static Optional<FeasibilityColumn> of(int column, String heading, List<String> cells) {
    String name = NameMatch.fold(heading);
    List<String> given = cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
    // pymoo's CV is 0 for a feasible point. Other tables mean other things by these letters.
    boolean cv = name.equals("cv") && given.stream().anyMatch(cell -> Cells.value(cell) == 0);
    if (STATE.matcher(name).matches() && given.stream().anyMatch(Cells::isWord)) {
      return Optional.of(
          new FeasibilityColumn(column, UNFINISHED.negate(), "not completed", false));
    } else if (FEASIBLE.matcher(name).matches()
        && given.stream().anyMatch(YES.or(NO))
        && given.stream().noneMatch(cell -> Cells.value(cell) > 0 && !YES.test(cell))) {
      return Optional.of(new FeasibilityColumn(column, YES, INFEASIBLE, false));
    } else if ((cv || VIOLATION.matcher(name).matches())
        && given.stream().anyMatch(YES.or(NO).or(cell -> !Double.isNaN(worst(cell))))) {
      return Optional.of(
          new FeasibilityColumn(column, FeasibilityColumn::isMet, INFEASIBLE, false));
    }
    return Optional.empty();
  }

  private static boolean isMet(String cell) {
    return cell.isEmpty() || NO.test(cell) || worst(cell) <= 0;
  }

  /** Returns the greatest value of a number, or of a list or tuple as Python prints it. */
  private static double worst(String cell) {
    return Arrays.stream(values(cell)).reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Returns the values of such a cell. */
  static double[] values(String cell) {
    if (!cell.matches("[\\[(].*[\\])]")) {
      return new double[] {Cells.value(cell)};
    }
    return BETWEEN_VALUES
        .splitAsStream(cell.substring(1, cell.length() - 1))
        .filter(value -> !value.isEmpty())
        .mapToDouble(Cells::value)
        .toArray();
  }

  /** Returns whether it tells of constraints, and not of whether an evaluation was finished. */
  boolean isOfFeasibility() {
    return verdict.equals(INFEASIBLE);
  }
}
