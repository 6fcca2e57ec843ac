package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The state and the loop of one run. */
final class AutoSwarmRun {
  /** The relaxed subswarm leaves the rest of the budget to the main one. */
  private static final double LAST_RELAXED = 0.85;

  private final Run run;
  private final AutoSwarmParameters parameters;
  private final TwoPhaseArchive leaders;
  private final MainSubswarm main;
  private final int firstSize;
  private final MoveOperators operators;
  private final LocalSearchScheduler scheduler;

  private final List<Solution> batch = new ArrayList<>();
  private final IntConsumer onParticle = this::onParticle;
  private final IntConsumer onLocalSearch = this::onLocalSearch;
  private @Nullable RelaxedSubswarm relaxed;

  /** The evaluations that the relaxed subswarm is behind its share. */
  private double relaxedDeficit;

  /** The subswarm whose step it is, and what the main one has gained in that step. */
  private Subswarm active;

  private double gained;

  AutoSwarmRun(Run declared, AutoSwarmParameters parameters) {
    this.parameters = parameters;
    run = RelaxedRun.of(declared);
    Mutation mutation = Mutation.polynomial(MoveOperators.MUTATION_INDEX);
    DecisionSpace space =
        new DecisionSpace(declared, Box.of(run), MoveOperators.CROSSOVER, mutation);
    leaders = new TwoPhaseArchive(run, parameters.archiveSize);
    main = new MainSubswarm(run, space, parameters, leaders);
    firstSize = main.size();
    active = main;
    relaxed =
        run.constraints() > 0 && parameters.relaxed > 0
            ? new RelaxedSubswarm(run, space, parameters)
            : null;
    operators = new MoveOperators(run, space, parameters, mutation);
    scheduler = new LocalSearchScheduler(run, space, parameters);
  }

  void optimize() {
    for (Move move : Move.values()) {
      run.series("share-" + move.key(), () -> main.moveSelection.probability(move));
    }
    run.series("share-scouts", scheduler::share);
    List<Solution> known = run.startingDesigns();
    if (run.isWarmStarted()) {
      // Random first positions would be paid for, and teach nothing.
      main.placeOn(known);
      if (relaxed != null) {
        relaxed.placeOn(known);
      }
    }
    step(main);
    known.forEach(this::offerToAll);
    while (run.running()) {
      leaders.beforeStep();
      relaxed = progress() > LAST_RELAXED ? null : relaxed;
      batch.clear();
      gained = 0;
      if (scheduler.ask(batch, main.normalizer, leaders.archive())) {
        if (run.evaluateAll(batch, onLocalSearch) == batch.size()) {
          scheduler.tell(batch, gained);
        }
      } else if (relaxed != null && relaxedDeficit > 0) {
        stepRelaxed(relaxed);
      } else {
        stepMain();
      }
    }
  }

  private double progress() {
    return (double) run.evaluations() / run.budget();
  }

  /** Many particles keep their variety at the start, and few converge faster at the end. */
  private void stepMain() {
    int last = parameters.finalParticles(run.objectives());
    main.shrinkTo(last + (int) Math.round((firstSize - last) * (1 - progress())));
    step(main);
    relaxedDeficit += parameters.relaxed * main.size();
    scheduler.afterSwarmStep(main.size(), gained / main.size());
  }

  private void stepRelaxed(RelaxedSubswarm swarm) {
    if (swarm.started && progress() > parameters.push) {
      swarm.adaptPenalties(swarm.size() / (parameters.relaxed * run.budget()));
    }
    step(swarm);
    relaxedDeficit -= (1 - parameters.relaxed) * swarm.size();
  }

  private void step(Subswarm swarm) {
    active = swarm;
    if (swarm.started) {
      swarm.moveSelection.beforeStep(swarm.size(), progress());
      operators.beforeStep(progress());
    }
    for (int i = 0; i < swarm.size(); i++) {
      if (swarm.started) {
        operators.move(swarm.particle(i), swarm);
      }
      batch.add(swarm.particle(i).current);
    }
    if (run.evaluateAll(batch, onParticle) == batch.size()) {
      swarm.started = true;
      swarm.fitNormalizer();
    }
  }

  private void onLocalSearch(int index) {
    offerToAll(batch.get(index));
  }

  private void onParticle(int index) {
    DirectedParticle particle = active.particle(index);
    Move move = particle.move;
    if (move == null) {
      particle.best.set(particle.current);
      offerToAll(particle.current);
      return;
    }
    double gain = active.offer(particle.current, particle);
    gained += gain;
    boolean archived = offerToAll(particle.current);
    boolean kept = active == main ? archived : gain > 0;
    active.moveSelection.reward(move, gain, kept);
    if (move == Move.LEARNT) {
      active.cmaMutation.adapt(particle.step, kept || gain > 0);
    }
  }

  /** Offers a solution to each subswarm and the archive, and returns whether that kept it. */
  private boolean offerToAll(Solution solution) {

    if (main.started) {
      gained += main.offer(solution);
    }
    if (relaxed != null && relaxed.started) {
      relaxed.offer(solution);
    }
    return leaders.archive().add(solution);
  }
}
