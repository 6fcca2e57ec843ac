package io.swarmgrid.problem;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** A built-in problem: minimised, and with a known front. */
public abstract class Benchmark implements Problem {
  /** The most variables that any problem may have. */
  public static final int MAX_VARIABLES = 100_000;

  /** The most objectives that any problem may have. */
  public static final int MAX_OBJECTIVES = 50;

  /** The description of a parameter that a job may state, but not change. */
  public static final String FIXED = "fixed";

  /** What an entry says if {@link #partialFront} holds from some number of objectives. */
  protected static final String PARTIAL_FRONT =
      "From %s objectives on, the generated front is the textbook curve, which is only part of the"
          + " true front.";

  protected final int variables;
  protected final int objectives;
  private int firstBounded;
  private double lower = 0;
  private double upper = 1;

  protected Benchmark(int variables, int objectives) {
    this.variables = variables;
    this.objectives = objectives;
  }

  /** Returns what jobs call the problem that a constant stands for. */
  public static String nameOf(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Declares {@code objectives} for a problem that scales. */
  public static int scalableObjectives(Settings settings) {
    return scalableObjectives(settings, 2);
  }

  /** Likewise, from a least number on. */
  public static int scalableObjectives(Settings settings, int least) {
    return settings.integer("objectives", 3, least, 15, "number of objectives, M");
  }

  /** Declares {@code variables}. */
  protected static int variables(Settings settings, int usual, int least, String rule) {
    return settings.integer(
        "variables",
        usual,
        least,
        MAX_VARIABLES,
        "number of variables" + (rule.isEmpty() ? "" : "; by default " + rule));
  }

  /** Declares {@code objectives} for a problem that does not scale, so that a job may state it. */
  public static int fixedObjectives(Settings settings, int objectives) {
    int asked = settings.integer("objectives", objectives, 1, Integer.MAX_VALUE, FIXED);
    if (asked != objectives) {
      throw settings.refuse(
          "objectives",
          "it has %s objectives, not %s. 'swarmgrid list --tag many-objectives' shows those that scale."
              .formatted(objectives, asked));
    }
    return objectives;
  }

  @Override
  public final int variables() {
    return variables;
  }

  @Override
  public final int objectives() {
    return objectives;
  }

  /** Sets the bounds of the variables from an index on. Those before it run from 0 to 1. */
  protected final void setBounds(int first, double lower, double upper) {
    firstBounded = first;
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public double lower(int variable) {
    return variable < firstBounded ? 0 : lower;
  }

  @Override
  public double upper(int variable) {
    return variable < firstBounded ? 1 : upper;
  }

  @Override
  public Optional<double[][]> trueFront() {
    return Optional.of(front());
  }

  /** Generates the true front. */
  protected abstract double[][] front();

  /** Returns the names of the parameters, beside {@code objectives}, that the front depends on. */
  public List<String> frontParameters() {
    return List.of();
  }

  /**
   * Returns the share of the box from ideal to nadir that the true front does not dominate, where a
   * formula gives it. In many objectives a sample of the front would overstate it badly.
   */
  public OptionalDouble undominatedShare() {
    return OptionalDouble.empty();
  }

  /** Returns whether the generated front is the textbook curve, which is only part of the front. */
  public boolean partialFront() {
    return false;
  }
}
