package io.swarmgrid.algorithm.operator;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.numeric.PortableMath;
import java.util.OptionalDouble;

/** Changes each variable with some probability, by a step that the caller chooses. */
public final class Mutation {
  /** Gives one variable a new value, which is then clipped to the box. */
  public interface Step {
    double apply(double value, double lower, double upper, RandomStream random);
  }

  private final OptionalDouble probability;
  private final Step step;
  private int variables;
  private double skipScale;

  /** Makes a mutation; without a probability it changes one variable on average. */
  public Mutation(OptionalDouble probability, Step step) {
    this.probability = probability;
    this.step = step;
  }

  /** Declares the chance that a variable mutates, which is 1/n unless given. */
  public static OptionalDouble probability(Settings settings) {
    return settings.optionalReal(
        "mutation-probability", 0, 1, "chance that a variable mutates; 1/n unless given");
  }

  /** Makes polynomial mutation of one variable on average, with a fixed distribution index. */
  public static Mutation polynomial(double index) {
    return new Mutation(OptionalDouble.empty(), polynomialStep(1 + index));
  }

  /** Declares and makes Deb's polynomial mutation, in the form that respects the bounds. */
  public static Mutation polynomial(Settings settings) {
    double power =
        1
            + settings.real(
                "mutation-index", 20, 0, 1000, "distribution index of polynomial mutation");
    return new Mutation(probability(settings), polynomialStep(power));
  }

  private static Step polynomialStep(double power) {
    return (value, lower, upper, random) -> {
      double range = upper - lower;
      if (range == 0) {
        return value;
      }
      double draw = 2 * random.nextDouble();
      boolean down = draw <= 1;
      double u = down ? draw : 2 - draw;
      double behind = (down ? upper - value : value - lower) / range;
      double length =
          1 - PortableMath.pow(u + (1 - u) * PortableMath.pow(behind, power), 1 / power);
      return value + (down ? -length : length) * range;
    };
  }

  /** Returns a normal step whose deviation is a share of the variable's range. */
  public static Step gaussianStep(double deviation) {
    return (value, lower, upper, random) ->
        value + deviation * (upper - lower) * random.nextGaussian();
  }

  /** Returns the probability that each of so many variables mutates. */
  double probabilityAmong(int count) {
    return probability.orElse(1.0 / count);
  }

  Step step() {
    return step;
  }

  /** Mutates a point in place. */
  public void apply(double[] x, Box box, RandomStream random) {
    if (variables != x.length) {
      variables = x.length;
      skipScale = 1 / StrictMath.log1p(-probabilityAmong(variables));
    }
    // The gaps between mutated variables are geometric: one draw a mutation, not one a variable.
    for (double at = skip(random); at < x.length; at += 1 + skip(random)) {
      int i = (int) at;
      x[i] = box.clip(i, step.apply(x[i], box.lower()[i], box.upper()[i], random));
    }
  }

  private double skip(RandomStream random) {
    return Math.floor(PortableMath.log(1 - random.nextDouble()) * skipScale);
  }
}
