package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.CrowdingArchive;
import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Run;
import io.swarmgrid.fairness.Unfairness;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The loop that every swarm shares (FCPSO paper, Algorithm 1). A published swarm is one choice of
 * components. Components keep a run's state, so an instance serves one run at a time.
 */
public final class Swarm implements Algorithm {
  private final Builder components;

  private Swarm(Builder components) {
    this.components = components;
  }

  /**
   * Starts to describe a swarm, from SMPSO's leaders, position and personal-best updates, and no
   * mutation.
   */
  static Builder of(int size, int archiveSize, VelocityUpdate velocity) {
    return new Builder(size, archiveSize, velocity);
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    SwarmState state = new SwarmState(run, components.size(run.objectives()), components.archive);

    SwarmComponent[] all = components.all();
    for (SwarmComponent component : all) {
      component.start(state);
    }
    state.seedWithKnownDesigns();
    IntConsumer updateBests = index -> updateBests(state.particles[index], state);
    run.evaluateAll(state.positions, updateBests);
    while (run.running()) {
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
      particle.leader = components.leaderSelection.select(particle, state);
      components.velocity.update(particle, particle.leader, state);
      components.positionUpdate.move(particle);
      components.perturbation.apply(particle, state);
    }
  }

  private void updateBests(Particle particle, SwarmState state) {
    particle.archived = state.leaders.add(particle.current);
    components.result.add(particle.current);
    particle.stagnation++;
    if (!particle.hasBest || components.bestUpdate.replaces(particle)) {
      particle.updateBest();
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return components.size(problem.objectives());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(
        4L * components.size(problem.objectives()) + components.archiveSize, problem);
  }

  /** Returns this swarm's unfairness, if it is a constricted one. */
  public Optional<Unfairness> unfairness() {
    return components.velocity instanceof ConstrictedVelocity rule
        ? Optional.of(rule.unfairness())
        : Optional.empty();
  }

  /** A swarm being put together. */
  static final class Builder {
    private final int size;
    private final int archiveSize;
    private final VelocityUpdate velocity;
    private final List<SwarmComponent> others = new ArrayList<>();
    private boolean sizePerObjective;
    private LeaderArchive.Factory archive;
    private LeaderSelection leaderSelection = LeaderSelection.tournament(2);
    private PositionUpdate positionUpdate = PositionUpdate.REVERSE;
    private Perturbation perturbation = Perturbation.NONE;
    private PersonalBestUpdate bestUpdate = PersonalBestUpdate.UNLESS_DOMINATED;
    private ResultArchive result = ResultArchive.LEADERS;

    private Builder(int size, int archiveSize, VelocityUpdate velocity) {
      this.size = size;
      this.archiveSize = archiveSize;
      this.velocity = velocity;
      archive = CrowdingArchive.of(archiveSize);
    }

    /** Makes the size that of each objective's sub-swarm. */
    Builder perObjective() {
      sizePerObjective = true;
      return this;
    }

    Builder archive(IntFunction<LeaderArchive.Factory> ofCapacity) {
      archive = ofCapacity.apply(archiveSize);
      return this;
    }

    Builder leaderSelection(LeaderSelection component) {
      leaderSelection = component;
      return this;
    }

    Builder positionUpdate(PositionUpdate component) {
      positionUpdate = component;
      return this;
    }

    Builder perturbation(Perturbation component) {
      perturbation = component;
      return this;
    }

    Builder bestUpdate(PersonalBestUpdate component) {
      bestUpdate = component;
      return this;
    }

    Builder result(ResultArchive component) {
      result = component;
      return this;
    }

    /** Adds a component that acts through its hooks alone. */
    Builder with(SwarmComponent component) {
      others.add(component);
      return this;
    }

    Swarm build() {
      return new Swarm(this);
    }

    private int size(int objectives) {
      return sizePerObjective ? size * objectives : size;
    }

    /** One object may fill several roles, and each of its hooks is called once. */
    private SwarmComponent[] all() {
      return Stream.concat(
              others.stream(),
              Stream.of(leaderSelection, velocity, perturbation, bestUpdate, result))
          .distinct()
          .toArray(SwarmComponent[]::new);
    }
  }
}
