package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.algorithm.archive.FirstComeArchive;
import io.swarmgrid.algorithm.operator.Mutator;
import io.swarmgrid.algorithm.operator.Scale;
import io.swarmgrid.api.Settings;
import io.swarmgrid.fairness.Coefficients;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Jančauskas's swarms: one for each of three kinds of particle, and one that mixes them. */
public final class HeterogeneousSwarms {
  private HeterogeneousSwarms() {}

  /** Particles that follow the member with the nearest sigma value. */
  public static Swarm sigma(Settings settings) {
    return ofKind(settings, ParticleMix.Kind::sigma);
  }

  /** Particles that follow the member that is nearest in objective space. */
  public static Swarm closest(Settings settings) {
    return ofKind(settings, ParticleMix.Kind::closest);
  }

  /** Particles that follow the least crowded member. */
  public static Swarm spread(Settings settings) {
    return ofKind(settings, ParticleMix.Kind::spread);
  }

  /** All three kinds; a particle that stagnates starts again as another. */
  public static Swarm mixed(Settings settings) {
    Swarm.Parts swarm = common(settings);
    boolean normalize = normalize(settings);
    ParticleMix mix =
        new ParticleMix(
            List.of(
                ParticleMix.Kind.sigma(normalize),
                ParticleMix.Kind.closest(normalize),
                ParticleMix.Kind.spread(normalize)),
            gaussian(settings),
            settings.integer(
                "stagnation",
                25,
                1,
                1_000_000,
                "steps without a new personal best before a particle starts again"));
    return swarm.guide(mix).memory(mix).mutation(mix).build();
  }

  private static Swarm ofKind(Settings settings, Function<Boolean, ParticleMix.Kind> kindOf) {
    Swarm.Parts swarm = common(settings);
    ParticleMix.Kind kind = kindOf.apply(normalize(settings));
    return swarm.guide(kind.guide()).memory(kind.memory()).mutation(gaussian(settings)).build();
  }

  private static boolean normalize(Settings settings) {
    return Scale.wanted(settings, "choose leaders");
  }

  private static Swarm.Parts common(Settings settings) {
    double inertia = settings.real("inertia", 0.4, 0, 1, "weight of the last velocity");
    double c = settings.real("c", 1, 0, Coefficients.C_LIMIT, "c1 and c2");
    String archive =
        settings.choice(
            "archive",
            "discard",
            List.of("discard", "crowding"),
            "what a full archive drops: the newcomer, or its most crowded member");
    Velocity velocity = new PlainVelocity(flock -> inertia, new Range(c, c), true);
    return Swarm.of(Sizes.swarm(settings, 250), Sizes.archive(settings, 100), velocity)
        .archive(archive.equals("crowding") ? CrowdingArchive::of : FirstComeArchive::of)
        .bounds(Bounds.CLIP);
  }

  private static Mutation gaussian(Settings settings) {
    double probability =
        settings.real("mutation-probability", 0.05, 0, 1, "chance that a variable mutates");
    return Mutation.every(1, new Mutator(OptionalDouble.of(probability), gaussianStep(settings)));
  }

  static Mutator.Step gaussianStep(Settings settings) {
    return Mutator.gaussianStep(
        settings.real(
            "mutation-deviation", 0.1, 0, 10, "deviation of a mutation, as a share of the range"));
  }
}
