package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.Points;
import java.util.Arrays;
import java.util.List;

/**
 * The multi-guide swarm (Boshoff, Algorithms 1 to 3). Each sub-swarm minimises one objective, and
 * its particles are pulled by their own best, their neighbourhood's best and the archive.
 */
public final class Mgpso implements VelocityUpdate, PersonalBestUpdate {
  private static final String PAPER =
      "Boshoff, Multi-Modal Multi-Guide Particle Swarm Optimization for Solving Multi-Objective"
          + " Optimization Problems";

  /** The entries of the catalogue. */
  public static final Family<Algorithm> FAMILY =
      new Family<>(
          "multi-guide",
          List.of(
              new Entry<>(
                  "mgpso",
                  "A sub-swarm for each objective, joined by an archive guide.",
                  PAPER,
                  "The inertia and c1 to c3 are drawn once per run, r1 to r3 per variable, and each"
                      + " particle's lambda once, until the stability condition holds. Weights that"
                      + " no lambda makes stable are drawn again, and ranges that hold 99% of such"
                      + " are refused. A neighbourhood is the whole sub-swarm. Bounds are as in"
                      + " smpso, since with clip half the runs on ZDT2 collapse onto one point. A"
                      + " full archive drops its most crowded point, which may be the newcomer.",
                  settings -> new Mgpso(settings, Double.POSITIVE_INFINITY).swarm(settings)),
              new Entry<>(
                  "speciation-mgpso",
                  "MGPSO whose particles follow the best of their species.",
                  PAPER,
                  "Species form anew each step within each sub-swarm, from personal bests taken"
                      + " best first; one within reach of no seed becomes a seed. Otherwise as"
                      + " mgpso.",
                  Mgpso::speciation)));

  private final int subswarmSize;
  private final MgpsoCoefficients ranges;

  /** A species' radius as a share of the box's diagonal; infinite for one species a sub-swarm. */
  private final double radius;

  private MgpsoCoefficients.Drawn coefficients = new MgpsoCoefficients.Drawn(0, 0, 0, 0);
  private double squaredRadius;
  private double[] lambdas = new double[0];
  private double[][] neighbourhoodBests = new double[0][];
  private final int[] order;
  private final int[] scratch;
  private final double[] keys;
  private final double[][] seeds;
  private int species;

  private Mgpso(Settings settings, double radius) {
    this.radius = radius;
    subswarmSize =
        settings.integer("sub-swarm-size", 25, 1, 10_000, "particles for each objective");
    ranges = MgpsoCoefficients.of(settings);
    order = new int[subswarmSize];
    scratch = new int[subswarmSize];
    keys = new double[subswarmSize];
    seeds = new double[subswarmSize][];
  }

  /** The swarm in which a particle's neighbourhood is its species. */
  private static Swarm speciation(Settings settings) {
    double radius =
        settings.real(
            "radius", 0.25, 0, 1, "radius of a species, as a share of the search box's diagonal");
    return new Mgpso(settings, radius).swarm(settings);
  }

  private Swarm swarm(Settings settings) {
    Swarm swarm = new Swarm(subswarmSize, Swarm.archiveSize(settings, 50), this);
    swarm.sizePerObjective = true;
    swarm.leaderSelection =
        LeaderSelection.tournament(
            settings.integer(
                "tournament", 2, 1, 100, "size of the tournament for the archive guide"));
    swarm.positionUpdate = PositionUpdate.of(settings);
    swarm.bestUpdate = this;
    return swarm;
  }

  @Override
  public void start(SwarmState state) {
    RandomStream random = state.random;
    coefficients = ranges.draw(random);
    lambdas = new double[state.particles.length];
    Arrays.setAll(lambdas, p -> coefficients.lambda(random));
    neighbourhoodBests = new double[lambdas.length][];
    squaredRadius = radius * radius * Points.squaredDistance(state.box.lower(), state.box.upper());
    species = 0;
    if (Double.isFinite(radius)) {
      state.run.series("species", () -> species == 0 ? Double.NaN : species);
    }
  }

  @Override
  public void beforeStep(SwarmState state) {
    species = 0;
    for (int objective = 0; objective < state.run.objectives(); objective++) {
      species += assignSeeds(state.particles, objective);
    }
  }

  /**
   * Best first, each personal best joins the first seed within the radius or becomes a seed itself.
   */
  private int assignSeeds(Particle[] particles, int objective) {
    int first = objective * subswarmSize;
    for (int i = 0; i < subswarmSize; i++) {
      order[i] = i;
      keys[i] = particles[first + i].best.f()[objective];
    }
    IndexSort.sort(order, 0, subswarmSize, keys, scratch);
    for (int i = 0; i < subswarmSize; i++) {
      keys[i] = particles[first + i].best.violation();
    }
    IndexSort.sort(order, 0, subswarmSize, keys, scratch);
    int count = 0;
    for (int i : order) {
      double[] best = particles[first + i].best.x();
      int seed = 0;
      while (seed < count
          && Double.isFinite(radius)
          && Points.squaredDistance(seeds[seed], best) > squaredRadius) {
        seed++;
      }
      if (seed == count) {
        seeds[count++] = best;
      }
      neighbourhoodBests[first + i] = seeds[seed];
    }
    return count;
  }

  @Override
  public void update(Particle particle, SwarmState state) {
    RandomStream random = state.random;
    double[] x = particle.current.x();
    double[] best = particle.best.x();
    double[] neighbour = neighbourhoodBests[particle.index];
    double[] guide = particle.leader.x();
    double[] velocity = particle.velocity;
    double social = lambdas[particle.index] * coefficients.c2();
    double archive = (1 - lambdas[particle.index]) * coefficients.c3();
    double w = coefficients.w();
    double c1 = coefficients.c1();
    for (int i = 0; i < x.length; i++) {
      velocity[i] =
          w * velocity[i]
              + c1 * random.nextDouble() * (best[i] - x[i])
              + social * random.nextDouble() * (neighbour[i] - x[i])
              + archive * random.nextDouble() * (guide[i] - x[i]);
    }
  }

  @Override
  public boolean replaces(Particle particle) {
    int objective = particle.index / subswarmSize;
    return particle.current.violation() == particle.best.violation()
        ? particle.current.f()[objective] < particle.best.f()[objective]
        : particle.current.violation() < particle.best.violation();
  }
}
