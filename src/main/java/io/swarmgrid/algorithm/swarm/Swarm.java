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
 * parts. Parts keep a run's state, so an instance serves one run at a time.
 */
public final class Swarm implements Algorithm {
  private final Parts parts;

  private Swarm(Parts parts) {
    this.parts = parts;
  }

  /** Starts to describe a swarm, from SMPSO's leaders, bounds and memory, and no mutation. */
  static Parts of(int size, int archiveSize, Velocity velocity) {
    return new Parts(size, archiveSize, velocity);
  }

  @Override
  public void optimize(Run given) {
    Run run = RelaxedRun.of(given);
    Flock flock = new Flock(run, parts.size(run.objectives()), parts.archive);

    Part[] all = parts.all();
    for (Part part : all) {
      part.start(flock);
    }
    flock.placeKnownDesigns();
    IntConsumer learn = index -> learn(flock.particles[index], flock);
    run.evaluateAll(flock.positions, learn);
    while (run.running()) {
      for (Part part : all) {
        part.beforeStep(flock);
      }
      fly(flock);
      run.evaluateAll(flock.positions, learn);
    }
    for (Part part : all) {
      part.finish(flock);
    }
  }

  private void fly(Flock flock) {
    for (Particle particle : flock.particles) {
      particle.leader = parts.guide.leader(particle, flock);
      parts.velocity.update(particle, particle.leader, flock);
      parts.bounds.move(particle);
      parts.disturbance.apply(particle, flock);
    }
  }

  private void learn(Particle particle, Flock flock) {
    particle.archived = flock.leaders.add(particle.now);
    parts.answer.offer(particle.now);
    particle.stale++;
    if (!particle.remembers || parts.memory.replaces(particle)) {
      particle.remember();
    }
  }

  @Override
  public int batchSize(Problem problem) {
    return parts.size(problem.objectives());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Box.memoryObjection(4L * parts.size(problem.objectives()) + parts.archiveSize, problem);
  }

  /** Returns this swarm's unfairness, if it is a constricted one. */
  public Optional<Unfairness> unfairness() {
    return parts.velocity instanceof ConstrictedVelocity rule
        ? Optional.of(rule.unfairness())
        : Optional.empty();
  }

  /** A swarm being put together. */
  static final class Parts {
    private final int size;
    private final int archiveSize;
    private final Velocity velocity;
    private final List<Part> others = new ArrayList<>();
    private boolean sizePerObjective;
    private LeaderArchive.Factory archive;
    private Guide guide = Guide.tournament(2);
    private Bounds bounds = Bounds.REVERSE;
    private Disturbance disturbance = Disturbance.NONE;
    private Memory memory = Memory.UNLESS_DOMINATED;
    private Answer answer = Answer.LEADERS;

    private Parts(int size, int archiveSize, Velocity velocity) {
      this.size = size;
      this.archiveSize = archiveSize;
      this.velocity = velocity;
      archive = CrowdingArchive.of(archiveSize);
    }

    /** Makes the size that of each objective's sub-swarm. */
    Parts perObjective() {
      sizePerObjective = true;
      return this;
    }

    Parts archive(IntFunction<LeaderArchive.Factory> ofCapacity) {
      archive = ofCapacity.apply(archiveSize);
      return this;
    }

    Parts guide(Guide part) {
      guide = part;
      return this;
    }

    Parts bounds(Bounds part) {
      bounds = part;
      return this;
    }

    Parts disturbance(Disturbance part) {
      disturbance = part;
      return this;
    }

    Parts memory(Memory part) {
      memory = part;
      return this;
    }

    Parts answer(Answer part) {
      answer = part;
      return this;
    }

    /** Adds a part that acts through its hooks alone. */
    Parts with(Part part) {
      others.add(part);
      return this;
    }

    Swarm build() {
      return new Swarm(this);
    }

    private int size(int objectives) {
      return sizePerObjective ? size * objectives : size;
    }

    /** One object may play several parts, and hears each hook once. */
    private Part[] all() {
      return Stream.concat(others.stream(), Stream.of(guide, velocity, disturbance, memory, answer))
          .distinct()
          .toArray(Part[]::new);
    }
  }
}
