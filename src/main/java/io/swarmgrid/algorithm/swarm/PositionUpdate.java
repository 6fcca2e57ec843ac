package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Moves a particle by its velocity. One that would leave its box stops on the bound. */
enum PositionUpdate {
  /** The velocity at a bound is negated. */
  REVERSE(-1),
  /** The velocity at a bound is kept. */
  CLIP(1),
  /** The velocity at a bound is zeroed. */
  STOP(0);

  /** Multiplying twice by this takes any positive number past one. */
  private static final double HUGE = 1e200;

  private final double factor;

  PositionUpdate(double factor) {
    this.factor = factor;
  }

  /** Declares the choice. */
  static PositionUpdate of(Settings settings) {
    List<String> names =
        Arrays.stream(values()).map(bounds -> bounds.name().toLowerCase(Locale.ROOT)).toList();
    String meaning = "at a bound: negate, keep or zero the velocity";
    return valueOf(settings.choice("bounds", "reverse", names, meaning).toUpperCase(Locale.ROOT));
  }

  void move(Particle particle) {
    double[] x = particle.current.x();
    double[] velocity = particle.velocity;
    double[] lower = particle.box.lower();
    double[] upper = particle.box.upper();
    double change = factor - 1;
    // Which variables hit a bound cannot be predicted, so this loop has no branch.
    for (int i = 0; i < x.length; i++) {
      double moved = x[i] + velocity[i];
      double inside = Math.max(lower[i], Math.min(upper[i], moved));
      double hit = Math.min(Math.abs(moved - inside) * HUGE * HUGE, 1);
      velocity[i] *= 1 + hit * change;
      x[i] = inside;
    }
  }
}
