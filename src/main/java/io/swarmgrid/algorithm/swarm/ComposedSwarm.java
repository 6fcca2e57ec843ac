package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.algorithm.archive.DirectionArchive;
import io.swarmgrid.algorithm.archive.FirstComeArchive;
import io.swarmgrid.algorithm.archive.IndicatorArchive;
import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.fairness.Coefficients;
import io.swarmgrid.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A swarm whose components a job names. With every default it is SMPSO. */
public final class ComposedSwarm {
  /** Every particle's direction is compared with every other's. */
  private static final int MAX_PARTICLES = 5000;

  private static final int MAX_RAYS = 10_000;
  private static final Range USUAL_C = new Range(1.5, 2.5);
  private static final Range USUAL_BETA = new Range(0, 1);

  private static final Map<String, String> TUNED =
      Map.ofEntries(
          Map.entry("swarm-size", "21"),
          Map.entry("velocity", "constricted"),
          Map.entry("c-min", "1.12"),
          Map.entry("c-max", "2.35"),
          Map.entry("inertia", "0.495"),
          Map.entry("bounds", "reverse"),
          Map.entry("leader", "tournament"),
          Map.entry("tournament", "8"),
          Map.entry("memory", "direction"),
          Map.entry("archive", "indicator"),
          Map.entry("archive-margin", "1.76"),
          Map.entry("mutation-index", "5.47"),
          Map.entry("flight", "0.498"),
          Map.entry("crossover", "0.574"),
          Map.entry("difference", "0.0656"),
          Map.entry("graft", "0.609"),
          Map.entry("nudge", "0.799"),
          Map.entry("adaptation", "0.974"),
          Map.entry("from-leader", "0.67"),
          Map.entry("among-leaders", "0.124"),
          Map.entry("locality", "0.499"),
          Map.entry("difference-scale", "0.76"),
          Map.entry("graft-rate", "0.189"),
          Map.entry("jump-mutation", "0.521"),
          Map.entry("crossover-index", "22"));

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "composed",
          List.of(
              new Entry<>(
                  "swarm",
                  "A swarm whose parts the job names.",
                  "The parts of the swarms above, and more of Swarmgrid's own",
                  "With every default it is smpso. The parameters of a part that is not chosen have"
                      + " no effect.",
                  settings -> of(settings, true)),
              new Entry<Algorithm>(
                      "tuned-swarm",
                      "21 particles that fly or jump, and a hypervolume archive.",
                      "Made by swarmgrid tune from jobs/tuning/tuned-swarm.yaml",
                      "One configuration of swarm, tuned at 25,000 evaluations and 2 to 5"
                          + " objectives. It adapts its choice of moves to their success, and knows"
                          + " nothing of a problem's name or front.",
                      ComposedSwarm::tuned)
                  .costing(200)
                  .tagged(Tag.MANY_OBJECTIVES)));

  private ComposedSwarm() {}

  /**
   * Every component declares its parameters whether it is chosen or not, so that all are listed.
   */
  private static Swarm of(Settings settings, boolean fromJob) {
    int size = settings.integer("swarm-size", 100, 1, MAX_PARTICLES, "number of particles");
    int capacity = Swarm.archiveSize(settings, 100);
    Decomposition decomposition = new Decomposition();
    Swarm swarm = new Swarm(size, capacity, velocity(settings, fromJob));
    swarm.archive = archive(settings, capacity);
    String leader =
        settings.choice(
            "leader",
            "tournament",
            List.of("tournament", "sigma", "closest", "sparsest", "direction"),
            "whom a particle follows");
    int tournament =
        settings.integer(
            "tournament", 2, 1, 100, "members drawn, by the leaders tournament and direction");
    swarm.normalize =
        Normalizer.isRequested(settings, "choose sigma, closest and sparsest leaders");
    String bestUpdate =
        settings.choice(
            "memory",
            "unless-dominated",
            List.of("unless-dominated", "if-dominating", "direction"),
            "when the personal best is replaced");
    swarm.leaderSelection =
        switch (leader) {
          case "tournament" -> LeaderSelection.tournament(tournament);
          case "sigma" -> NearestLeader.sigma();
          case "closest" -> NearestLeader.closest();
          case "sparsest" -> new SparsestLeader();
          default -> decomposition.leaderSelection(tournament);
        };
    swarm.bestUpdate =
        switch (bestUpdate) {
          case "direction" -> decomposition.bestUpdate();
          case "if-dominating" -> PersonalBestUpdate.IF_DOMINATING;
          default -> PersonalBestUpdate.UNLESS_DOMINATED;
        };
    swarm.positionUpdate = PositionUpdate.of(settings);
    Mutation polynomial = Mutation.polynomial(settings);
    Perturbation mutation = mutation(settings, polynomial);
    AdaptiveVariation variation =
        new AdaptiveVariation(settings, mutation, polynomial, decomposition);
    if (variation.isActive() || leader.equals("direction") || bestUpdate.equals("direction")) {
      swarm.others.add(decomposition);
    }
    swarm.perturbation = variation.isActive() ? variation : mutation;
    return swarm;
  }

  private static VelocityUpdate velocity(Settings settings, boolean fromJob) {
    String rule =
        settings.choice(
            "velocity",
            "constricted",
            List.of("constricted", "momentum", "plain", "per-variable", "adaptive"),
            "the rule of smpso, em-smpso, omopso, sigma-pso or aiw-mopso");
    Range c = ConstrictedSwarms.acceleration(settings, USUAL_C.min(), USUAL_C.max());
    double inertia =
        settings.real(
            "inertia", 0.1, 0, 1, "weight of the last velocity, unless it is momentum or adaptive");
    Range beta =
        Range.of(settings, "beta", USUAL_BETA.min(), USUAL_BETA.max(), 1, "momentum factor");
    boolean given = fromJob && !(c.equals(USUAL_C) && beta.equals(USUAL_BETA));
    return switch (rule) {
      case "constricted" ->
          ConstrictedVelocity.inertia(new Coefficients(c.min(), c.max(), 0, 0), inertia, given);
      case "momentum" ->
          ConstrictedVelocity.momentum(
              new Coefficients(c.min(), c.max(), beta.min(), beta.max()), given);
      case "adaptive" -> new StandardVelocity(InertiaWeight.adaptive(), c, false);
      default -> new StandardVelocity(state -> inertia, c, rule.equals("per-variable"));
    };
  }

  private static LeaderArchive.Factory archive(Settings settings, int size) {
    String kind =
        settings.choice(
            "archive",
            "crowding",
            List.of("crowding", "discard", "indicator", "directions"),
            "what a full archive drops: its most crowded member, the newcomer, the least"
                + " hypervolume, or the least lead along reference directions");
    double margin =
        settings.real(
            "archive-margin",
            kind.equals("directions") ? 0.2 : 1,
            0.01,
            10,
            "how far beyond its range an indicator archive puts its reference point; 0.2 for"
                + " directions");
    int rays =
        settings.integer(
            "directions-per-member", 10, 1, 100, "reference directions of a directions archive");
    if (kind.equals("directions") && (long) size * rays > MAX_RAYS) {
      throw settings.refuse(
          "archive",
          "an archive may have "
              + Numbers.count(MAX_RAYS, "direction")
              + ". Lower archive-size or directions-per-member.");
    }
    return switch (kind) {
      case "crowding" -> CrowdingArchive::new;
      case "discard" -> FirstComeArchive::new;
      case "indicator" -> IndicatorArchive.of(margin);
      default ->
          (capacity, variables, objectives) ->
              new DirectionArchive(capacity, variables, objectives, margin, rays);
    };
  }

  private static Perturbation mutation(Settings settings, Mutation polynomial) {
    String kind =
        settings.choice(
            "mutation",
            "polynomial",
            List.of("polynomial", "gaussian", "thirds", "none"),
            "what follows a flight; thirds is omopso's");
    int period = ConstrictedSwarms.mutationPeriod(settings);
    Mutation gaussian =
        new Mutation(Mutation.probability(settings), HeterogeneousSwarms.gaussianStep(settings));
    Perturbation thirds = new OmopsoMutation(settings);
    return switch (kind) {
      case "polynomial" -> Perturbation.mutating(period, polynomial);
      case "gaussian" -> Perturbation.mutating(period, gaussian);
      case "thirds" -> thirds;
      default -> Perturbation.NONE;
    };
  }

  /** The winner of jobs/tuning/tuned-swarm.yaml, as tune printed it. */
  private static Swarm tuned(Settings settings) {
    Map<String, String> values = new HashMap<>(TUNED);
    values.put("archive-size", Integer.toString(Swarm.archiveSize(settings, 100)));
    return new Entry<>("tuned-swarm", "", "", own -> of(own, false)).configure(values).instance();
  }
}
