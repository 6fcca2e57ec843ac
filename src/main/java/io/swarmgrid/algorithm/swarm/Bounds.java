package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Moves a particle by its velocity. One that would leave its box is stopped. */
enum Bounds {
  /** The velocity at a bound is negated. */
  REVERSE(-1),
  /** The velocity at a bound is kept. */
  CLIP(1),
  /** The velocity at a bound is zeroed. */
  STOP(0),
  /**
   * The particle goes halfway to the bound instead, so it never lands on it, and its velocity is
   * zeroed.
   */
  HALFWAY(0);

  private final double factor;

  Bounds(double factor) {
    this.factor = factor;
  }

  /** Declares the choice. */
  static Bounds of(Settings settings, String fallback) {
    List<String> names =
        Arrays.stream(values()).map(bounds -> bounds.name().toLowerCase(Locale.ROOT)).toList();
    String meaning = "at a bound: negate, keep or zero the velocity, or go only halfway to it";
    return valueOf(settings.choice("bounds", fallback, names, meaning).toUpperCase(Locale.ROOT));
  }

  void move(Particle particle) {
    double[] x = particle.now.x();
    double[] velocity = particle.velocity;
    double[] lower = particle.box.lower();
    double[] upper = particle.box.upper();
    for (int i = 0; i < x.length; i++) {
      double moved = x[i] + velocity[i];
      if (moved < lower[i]) {
        moved = this == HALFWAY ? 0.5 * (x[i] + lower[i]) : lower[i];
        velocity[i] *= factor;
      } else if (moved > upper[i]) {
        moved = this == HALFWAY ? 0.5 * (x[i] + upper[i]) : upper[i];
        velocity[i] *= factor;
      }
      x[i] = moved;
    }
  }
}
