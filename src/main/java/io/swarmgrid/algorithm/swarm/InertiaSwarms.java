package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Settings;

/** OMOPSO, and the swarm that Pang and Ng make of it. */
public final class InertiaSwarms {
  private InertiaSwarms() {}

  /** The swarm of Sierra and Coello. */
  public static Swarm omopso(Settings settings) {
    return withInertia(settings, randomInertia(settings, 0.5)).build();
  }

  /** OMOPSO with an adaptive inertia weight and a search box that grows. */
  public static Swarm aiwMopso(Settings settings) {
    boolean adaptive =
        settings.flag(
            "adaptive-inertia",
            true,
            "adapt the inertia; if false, draw it from inertia-min to inertia-max");
    boolean dynamic =
        settings.flag(
            "dynamic-space", true, "start half the swarm at the centre, in a box that grows");
    Inertia drawn = randomInertia(settings, 0.4);
    Swarm.Parts swarm = withInertia(settings, adaptive ? Inertia.adaptive() : drawn);
    return (dynamic ? swarm.with(new GrowingBox()) : swarm).build();
  }

  private static Inertia randomInertia(Settings settings, double max) {
    return Inertia.uniform(Range.of(settings, "inertia", 0.1, max, 1, "inertia weight"));
  }

  private static Swarm.Parts withInertia(Settings settings, Inertia inertia) {
    Velocity velocity =
        new PlainVelocity(inertia, ConstrictedSwarms.acceleration(settings, 1.5, 2), false);
    return Swarm.of(Sizes.swarm(settings, 100), Sizes.archive(settings, 100), velocity)
        .mutation(new ThirdsMutation(settings))
        .answer(BoxedAnswer.of(settings));
  }
}
