package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.text.Numbers;

/** The range of a uniform draw, declared as a pair of parameters. */
record Range(double min, double max) {
  /** Declares {@code name-min} and {@code name-max}, each from zero to a limit. */
  static Range of(
      Settings settings, String name, double min, double max, double limit, String what) {
    Range range =
        new Range(
            settings.real(name + "-min", min, 0, limit, "least " + what),
            settings.real(name + "-max", max, 0, limit, "greatest " + what));
    if (range.min > range.max) {
      throw settings.refuse(
          settings.given(name + "-min") ? name + "-min" : name + "-max",
          "%s-min is %s, above %s-max at %s. Lower the one or raise the other."
              .formatted(name, Numbers.exact(range.min), name, Numbers.exact(range.max)));
    }
    return range;
  }

  double draw(RandomStream random) {
    return random.uniform(min, max);
  }
}
