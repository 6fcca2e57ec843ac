package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs local searches, one at a time. They get more of the evaluations the less the swarm
 * progresses, and a kind that has lately found nothing gets fewer.
 */
final class LocalSearchScheduler {
  /** No search runs after this share of the budget; the swarm then spreads what they found. */
  private static final double LAST_SHARE = 0.82;

  /** No search starts that would get fewer evaluations for each variable. */
  private static final int MIN_EVALUATIONS = 50;

  /** The swarm's progress is the mean gain of a particle over so many evaluations a variable. */
  private static final int WINDOW = 40;

  private static final int MAX_DEFICIT = 200;
  private static final double USEFUL_GAIN = 0.003;
  private static final double COORDINATE_PRIOR = 5;

  // What is left of the expected gain after a search that finds nothing, and after one that does.
  private static final double FAILURE_DECAY = 0.4;
  private static final double SUCCESS_DECAY = 0.9;

  private final Run run;
  private final AutoSwarmParameters parameters;
  private final int reals;
  private final Normalizer normalizer;
  private final double window;
  private final List<Kind> kinds = new ArrayList<>();
  private @Nullable Kind active;
  private double found;

  /** The evaluations that the local searches are behind their share. */
  private double deficit;

  private double progress = Double.POSITIVE_INFINITY;
  private double gained;
  private int counted;

  /** A local search, and its expected gain, on the scale of the swarm's progress. */
  private static final class Kind {
    final LocalSearch search;
    double expectedGain;

    /** What the expected gain becomes after a useful search. */
    double gainAfterSuccess;

    Kind(LocalSearch search, double expectedGain) {
      this.search = search;
      this.expectedGain = expectedGain;
      gainAfterSuccess = expectedGain;
    }
  }

  LocalSearchScheduler(Run run, DecisionSpace space, AutoSwarmParameters parameters) {
    this.run = run;
    this.parameters = parameters;
    reals = space.reals.length;
    normalizer = new Normalizer(run.objectives());
    window = Math.min(WINDOW * Math.max(run.variables(), 10), run.budget() / 10.0);
    if (reals > 0) {
      kinds.add(new Kind(new CoordinateSearch(run, space), COORDINATE_PRIOR * parameters.patience));
    }
    if (space.isLearnable(run.budget())) {
      kinds.add(new Kind(new CmaEs(run, space), parameters.patience));
    }
  }

  private Kind mostPromising() {
    Kind first = kinds.get(0);
    Kind last = kinds.get(kinds.size() - 1);
    return first.expectedGain >= last.expectedGain ? first : last;
  }

  /** Returns the local searches' share of the evaluations as things stand. */
  double share() {
    if (kinds.isEmpty() || run.evaluations() > LAST_SHARE * run.budget()) {
      return 0;
    }
    double expectedGain = mostPromising().expectedGain;
    return parameters.scouting * expectedGain / (expectedGain + progress);
  }

  /** Records a step of the swarm, and its particles' mean gain. */
  void afterSwarmStep(int evaluations, double gain) {
    deficit = Math.min(deficit + evaluations * share(), MAX_DEFICIT);
    gained += gain;
    counted += evaluations;
    if (counted >= window) {
      progress = Double.isInfinite(progress) ? gained : (progress + gained) / 2;
      gained = 0;
      counted = 0;
    }
  }

  /** Fills a batch and returns true, if it is a local search's turn. */
  boolean ask(List<Solution> batch, Normalizer swarmNormalizer, Archive leaders) {
    double share = share();
    if (deficit <= 0 || share == 0) {
      return false;
    } else if (active == null) {
      if (share * (LAST_SHARE * run.budget() - run.evaluations()) < MIN_EVALUATIONS * reals) {
        return false;
      }
      normalizer.set(swarmNormalizer);
      found = 0;
      active = mostPromising();
      active.search.start(normalizer, leaders);
    }
    active.search.ask(batch);
    deficit -= batch.size() * (1 - share);
    return true;
  }

  /** Takes that batch, evaluated, and what the swarm gained by it. */
  void tell(List<Solution> batch, double gain) {
    Kind kind = Objects.requireNonNull(active);
    found += gain;
    if (!kind.search.tell(batch)) {
      if (found < USEFUL_GAIN) {
        kind.expectedGain = Math.max(kind.expectedGain * FAILURE_DECAY, Double.MIN_NORMAL);
      } else {
        kind.gainAfterSuccess *= SUCCESS_DECAY;
        kind.expectedGain = kind.gainAfterSuccess;
      }
      active = null;
    }
  }
}
