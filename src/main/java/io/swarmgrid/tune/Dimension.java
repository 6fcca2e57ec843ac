package io.swarmgrid.tune;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.Map;

/**
 * One parameter of the space.
 *
 * @param options the values of a categorical parameter; empty for a numeric one
 * @param conditions the parameter is set only where each of these has one of the listed values
 */
public record Dimension(
    String name,
    List<String> options,
    double min,
    double max,
    boolean whole,
    boolean logarithmic,
    Map<String, List<String>> conditions) {
  /** Few digits keep the winner readable, and let near-equal configurations share their runs. */
  private static final int DIGITS = 3;

  boolean appliesTo(Map<String, String> values) {
    return conditions.entrySet().stream()
        .allMatch(when -> when.getValue().contains(values.getOrDefault(when.getKey(), "")));
  }

  /** Draws uniformly. */
  String draw(RandomStream random) {
    return options.isEmpty()
        ? at(random.nextDouble())
        : options.get(random.nextInt(options.size()));
  }

  /** Draws near a value. The spread is a share of the range, or the chance of another category. */
  String drawNear(String value, double spread, RandomStream random) {
    if (!options.isEmpty()) {
      return random.nextDouble() < spread ? draw(random) : value;
    }
    double centre =
        (scale(Double.parseDouble(value)) - scale(low())) / (scale(high()) - scale(low()));
    double share;
    do {
      share = centre + spread * random.nextGaussian();
    } while (share < 0 || share > 1);
    return at(share);
  }

  /** Returns the values to check a job's input with: the options, or the ends of the range. */
  List<String> extremes() {
    return options.isEmpty() ? List.of(Canonical.number(min), Canonical.number(max)) : options;
  }

  private String at(double share) {
    double scaled = scale(low()) + share * (scale(high()) - scale(low()));
    double value = logarithmic ? PortableMath.exp(scaled) : scaled;
    double rounded =
        whole ? Math.rint(value) : Double.parseDouble(Numbers.rounded(value, digits()));
    return Canonical.number(PortableMath.clamp(rounded, min, max));
  }

  /** A narrow range far from zero needs more digits. */
  private int digits() {
    double ratio = Math.max(Math.abs(min), Math.abs(max)) / (max - min);
    return Math.min(17, DIGITS + (int) Math.max(0, StrictMath.log10(ratio)));
  }

  // A whole number owns half a step on each side, so that the ends are as likely as the rest.
  private double low() {
    return whole ? min - 0.5 : min;
  }

  private double high() {
    return whole ? max + 0.5 : max;
  }

  private double scale(double value) {
    return logarithmic ? PortableMath.log(value) : value;
  }
}
