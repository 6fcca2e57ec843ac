package io.swarmgrid.problem.domain;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.text.Numbers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A problem's variables, by their indices in {@code x}. */
public final class Domain implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Variable> declared;
  private final double[] lower;
  private final double[] upper;

  /** The variable at each index; none if none is declared. */
  private final Variable[] owners;

  /** For each index, the first index of its variable. */
  private final int[] firsts;

  private final boolean plain;

  private Domain(List<Variable> declared, Variable[] owners, double[] lower, double[] upper) {
    this.declared = declared;
    this.owners = owners;
    this.lower = lower;
    this.upper = upper;
    firsts = new int[owners.length];
    for (int first = 0; first < owners.length; first += owners[first].size()) {
      Arrays.fill(firsts, first, first + owners[first].size(), first);
    }
    plain = declared.stream().allMatch(Domain::isPlain);
  }

  public static Domain of(Problem problem) {
    List<Variable> declared = problem.declaredVariables();
    return declared.isEmpty()
        ? ofReals(
            IntStream.range(0, problem.variables()).mapToDouble(problem::lower).toArray(),
            IntStream.range(0, problem.variables()).mapToDouble(problem::upper).toArray())
        : of(declared);
  }

  /** Returns the variables as a run shows them to its algorithm. */
  public static Domain of(Run run) {
    return run.declaredVariables().isEmpty()
        ? ofReals(
            IntStream.range(0, run.variables()).mapToDouble(run::lower).toArray(),
            IntStream.range(0, run.variables()).mapToDouble(run::upper).toArray())
        : of(run.declaredVariables());
  }

  public static Domain of(List<Variable> declared) {
    Variable[] owners =
        declared.stream()
            .flatMap(variable -> Collections.nCopies(variable.size(), variable).stream())
            .toArray(Variable[]::new);
    return new Domain(
        declared,
        owners,
        Arrays.stream(owners).mapToDouble(Variable::lower).toArray(),
        Arrays.stream(owners).mapToDouble(Variable::upper).toArray());
  }

  /** Returns the domain of reals without names. */
  public static Domain ofReals(double[] lower, double[] upper) {
    return new Domain(List.of(), new Variable[0], lower, upper);
  }

  /** Returns whether a variable is a real on a linear scale. */
  public static boolean isPlain(Variable variable) {
    return variable.type() == Variable.Type.REAL && !variable.logarithmic();
  }

  /** Returns whether every variable is a real on a linear scale. */
  public boolean isPlain() {
    return plain;
  }

  public List<Variable> declared() {
    return declared;
  }

  public int size() {
    return lower.length;
  }

  /** Returns the least values, which must not be changed. */
  public double[] lower() {
    return lower;
  }

  /** Returns the greatest values, which must not be changed. */
  public double[] upper() {
    return upper;
  }

  /** Returns the declared variable that an index belongs to. */
  public Variable at(int index) {
    return owners[index];
  }

  public Variable.Type type(int index) {
    return declared.isEmpty() ? Variable.Type.REAL : owners[index].type();
  }

  /** Returns the name of each index. Those of a permutation are numbered from 1. */
  public List<String> names() {
    return IntStream.range(0, size()).mapToObj(this::name).toList();
  }

  private String name(int index) {
    if (declared.isEmpty()) {
      return "x" + (index + 1);
    }
    String name = owners[index].name();
    return type(index) == Variable.Type.PERMUTATION
        ? name
            + (Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "")
            + (index - firsts[index] + 1)
        : name;
  }

  /** Moves values that are within their bounds to the nearest legal ones. */
  public void snap(double[] x) {
    for (int i = 0; i < owners.length; i += owners[i].size()) {
      switch (owners[i].type()) {
        case REAL -> {}
        case INTEGER, BINARY, WORDS -> x[i] = Math.floor(x[i] + 0.5);
        case NUMBERS ->
            x[i] = owners[i].listedNumbers().get(nearest(owners[i].listedNumbers(), x[i]));
        case PERMUTATION -> {
          int[] order = IndexSort.order(Arrays.copyOfRange(x, i, i + owners[i].size()));
          for (int rank = 0; rank < order.length; rank++) {
            x[i + order[rank]] = rank;
          }
        }
      }
    }
  }

  /** Returns the index of the nearest of some ascending numbers, within whose range a value is. */
  static int nearest(List<Double> numbers, double value) {
    int found = Collections.binarySearch(numbers, value + 0.0);
    int above = ~found;
    return found >= 0
        ? found
        : numbers.get(above) - value < value - numbers.get(above - 1) ? above : above - 1;
  }

  /** Returns the first index whose value is not within its bounds; -1 if there is none. */
  public int outside(double[] x) {
    for (int i = 0; i < x.length; i++) {
      if (!(x[i] >= lower[i] && x[i] <= upper[i])) {
        return i;
      }
    }
    return -1;
  }

  /** Returns what is illegal in a point, and the cure. */
  public Optional<String> objection(double[] x) {
    int stray = outside(x);
    if (stray >= 0) {
      return objection(
          stray,
          x[stray],
          "Keep it from %s to %s."
              .formatted(Numbers.exact(lower[stray]), Numbers.exact(upper[stray])));
    }
    double[] legal = x.clone();
    snap(legal);
    for (int i = 0; i < x.length; i++) {
      if (legal[i] != x[i]) {
        return objection(
            i,
            x[i],
            switch (type(i)) {
              case NUMBERS ->
                  "Give one of its listed numbers, such as " + Numbers.exact(legal[i]) + ".";
              case PERMUTATION ->
                  "Give each whole number from 0 to %s once in %s."
                      .formatted(owners[i].size() - 1, owners[i].name());
              default -> "Give a whole number.";
            });
      }
    }
    return Optional.empty();
  }

  private Optional<String> objection(int index, double value, String cure) {
    return Optional.of(
        "%s is %s. %s"
            .formatted(
                declared.isEmpty() ? "variable " + (index + 1) : name(index),
                Numbers.exact(value),
                cure));
  }

  /** Returns a legal value as people write it: a word, or the fewest digits. */
  public String text(int index, double value) {
    return type(index) == Variable.Type.WORDS
        ? owners[index].listedWords().get((int) value)
        : Numbers.exact(value);
  }

  /** Returns a point as a message shows it. */
  public String show(double[] x) {
    return Numbers.vector(x.length, i -> text(i, x[i]));
  }
}
