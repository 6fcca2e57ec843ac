package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.fairness.Coefficients;
import io.swarmgrid.fairness.Scheme;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** SMPSO and the two swarms that the FCPSO paper makes of it. */
public final class ConstrictedSwarms {
  private static final List<String> RANGES = List.of("c-min", "c-max", "beta-min", "beta-max");

  private static final String FCPSO_PAPER =
      "Bhattacharya, Saha and Nagaraj, Fairly Constricted Multi-Objective Particle Swarm"
          + " Optimization";
  private static final String AS_SMPSO =
      "Otherwise as smpso. Beta is drawn once per particle and step, and no draw is rounded.";

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "constricted",
          List.of(
              new Entry<>(
                  "smpso",
                  "A constricted swarm with a speed limit and a crowding archive.",
                  "Nebro and others, SMPSO: A New PSO-based Metaheuristic for Multi-objective"
                      + " Optimization, 2009",
                  "Particles start at rest. r1, r2, c1 and c2 are drawn once per particle and step."
                      + " The constriction factor keeps its negative sign. Speed is limited to half"
                      + " the range; a bound clips the position and negates the velocity. The"
                      + " leader wins a binary tournament on crowding distance, and the personal"
                      + " best is replaced unless it dominates. The archive rejects duplicates and"
                      + " recomputes crowding for each eviction; of equally crowded members the"
                      + " newest goes.",
                  settings -> withVelocity(settings, inertiaVelocity(settings))),
              new Entry<>(
                  "em-smpso",
                  "SMPSO with exponentially averaged momentum, at any unfairness.",
                  FCPSO_PAPER,
                  AS_SMPSO,
                  settings -> withVelocity(settings, momentumVelocity(settings))),
              new Entry<>(
                  "fcpso",
                  "EM-SMPSO with c from 1 to 1.7336, which is fairly constricted.",
                  FCPSO_PAPER,
                  AS_SMPSO,
                  settings ->
                      withVelocity(
                          settings, ConstrictedVelocity.momentum(Coefficients.FAIR, false)))));

  private ConstrictedSwarms() {}

  private static Swarm withVelocity(Settings settings, VelocityUpdate velocity) {
    Swarm swarm = Swarm.of(settings, 100, velocity);
    swarm.perturbation =
        Perturbation.mutating(mutationPeriod(settings), Mutation.polynomial(settings));
    return swarm;
  }

  static int mutationPeriod(Settings settings) {
    return settings.integer(
        "mutation-period", 6, 1, Swarm.MAX_SIZE, "one particle in so many mutates");
  }

  private static VelocityUpdate inertiaVelocity(Settings settings) {
    Range c = acceleration(settings, Coefficients.SMPSO.cMin(), Coefficients.SMPSO.cMax());
    return ConstrictedVelocity.inertia(
        new Coefficients(c.min(), c.max(), 0, 0),
        settings.real("inertia", 0.1, 0, 1, "weight of the last velocity"),
        false);
  }

  static Range acceleration(Settings settings, double min, double max) {
    return Range.of(settings, "c", min, max, Coefficients.C_LIMIT, "c1 and c2");
  }

  /** The ranges are given directly, or follow from an unfairness and a scheme. */
  private static VelocityUpdate momentumVelocity(Settings settings) {
    OptionalDouble mu =
        settings.optionalReal("mu", -0.5, 0.5, "unfairness, which sets the four ranges");
    String scheme =
        settings.choice(
            "scheme",
            mu.isPresent() ? Scheme.defaultFor(mu.getAsDouble()).label() : "",
            Scheme.labels(),
            "how mu sets the ranges; unless given, phi for mu <= 0 and beta above");
    Coefficients usual = Coefficients.NAIVE;
    if (mu.isPresent()) {
      for (String range : RANGES) {
        if (settings.given(range)) {
          throw settings.refuse(range, "mu sets " + range + ". Give mu or the ranges, not both.");
        }
      }
      Optional<String> objection = Scheme.of(scheme).objection(mu.getAsDouble());
      if (objection.isPresent()) {
        throw settings.refuse("mu", objection.get());
      }
      usual = Scheme.of(scheme).ranges(mu.getAsDouble());
    } else if (!scheme.isEmpty()) {
      throw settings.refuse(
          "scheme", "a scheme turns mu into ranges. Give mu too, or remove scheme.");
    }
    Range c = acceleration(settings, usual.cMin(), usual.cMax());
    Range beta = Range.of(settings, "beta", usual.betaMin(), usual.betaMax(), 1, "momentum factor");
    Coefficients ranges = new Coefficients(c.min(), c.max(), beta.min(), beta.max());
    return mu.isPresent()
        ? ConstrictedVelocity.momentum(ranges, mu.getAsDouble(), scheme)
        : ConstrictedVelocity.momentum(ranges, !ranges.equals(usual));
  }
}
