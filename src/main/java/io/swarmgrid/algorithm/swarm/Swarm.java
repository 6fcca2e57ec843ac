package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.fairness.Unfairness;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loop that every swarm shares (FCPSO paper, Algorithm 1). A published swarm is one choice of
 * components. Components keep a run's state, so an instance serves one run at a time.
 */
public final class Swarm implements Algorithm {
  static final int MAX_SIZE = 100_000;

  private final int size;
  private final int archiveSize;
  private final VelocityUpdate velocity;

  // These start as SMPSO's, without its mutation. A swarm's factory replaces those that differ.
  LeaderArchive.Factory archive = CrowdingArchive::new;
  LeaderSelection leaderSelection = LeaderSelection.tournament(2);
  PositionUpdate positionUpdate = PositionUpdate.REVERSE;
  Perturbation perturbation = Perturbation.NONE;
  PersonalBestUpdate bestUpdate = PersonalBestUpdate.UNLESS_DOMINATED;

  /** Without one, the leaders are the result. */
  @Nullable EpsilonResultArchive result;

  /** Components that act through their hooks alone. */
  final List<SwarmComponent> others = new ArrayList<>();

  /** Whether the size is that of each objective's sub-swarm. */
  boolean sizePerObjective;

  /** Whether {@link SwarmState#normalizer} follows the leaders' range. */
  boolean normalize;

  Swarm(int size, int archiveSize, VelocityUpdate velocity) {
    this.size = size;
    this.archiveSize = archiveSize;
    this.velocity = velocity;
  }

  /** Declares the sizes of the swarm and of its archive. */
  static Swarm of(Settings settings, int usualSize, VelocityUpdate velocity) {
    int size = settings.integer("swarm-size", usualSize, 1, MAX_SIZE, "number of particles");
    return new Swarm(size, archiveSize(settings, 100), velocity);
  }

  /** Declares the size of the archive. */
  static int archiveSize(Settings settings, int usual) {
    return settings.integer("archive-size", usual, 1, MAX_SIZE, "most leaders kept");
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    LeaderArchive leaders = archive.create(archiveSize, run.variables(), run.objectives());
    SwarmState state = new SwarmState(run, size(run.objectives()), leaders);
    run.publish(leaders);
    SwarmComponent[] all = components();
    for (SwarmComponent component : all) {
      component.start(state);
    }
    state.seedWithKnownDesigns();
    IntConsumer updateBests = index -> updateBests(state.particles[index], state);
    run.evaluateAll(state.positions, updateBests);
    while (run.running()) {
      if (normalize) {
        leaders.fit(state.normalizer);
      }
      for (SwarmComponent component : all) {
        component.beforeStep(state);
      }
      fly(state);
      run.evaluateAll(state.positions, updateBests);
    }
    for (SwarmComponent component : all) {
      component.finish(state);
    }
  }

  private void fly(SwarmState state) {
    for (Particle particle : state.particles) {
      particle.leader = leaderSelection.select(particle, state);
      velocity.update(particle, state);
      positionUpdate.move(particle);
      perturbation.apply(particle, state);
    }
  }

  private void updateBests(Particle particle, SwarmState state) {
    particle.archived = state.leaders.add(particle.current);
    if (result != null) {
      result.add(particle.current);
    }
    particle.stagnation++;
    if (!particle.hasBest || bestUpdate.replaces(particle)) {
      particle.updateBest();
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return size(problem.objectives());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * size(problem.objectives()) + archiveSize, problem);
  }

  /** Returns this swarm's unfairness, if it is a constricted one. */
  public Optional<Unfairness> unfairness() {
    return velocity instanceof ConstrictedVelocity rule
        ? Optional.of(rule.unfairness())
        : Optional.empty();
  }

  private int size(int objectives) {
    return sizePerObjective ? size * objectives : size;
  }

  /** One object may fill several roles, and each of its hooks is called once. */
  private SwarmComponent[] components() {
    return Stream.concat(
            others.stream(), Stream.of(leaderSelection, velocity, perturbation, bestUpdate, result))
        .filter(Objects::nonNull)
        .distinct()
        .toArray(SwarmComponent[]::new);
  }
}
