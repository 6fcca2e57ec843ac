package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends out scouts, one at a time. They get more of the evaluations the less the swarm progresses,
 * and a kind that has lately found nothing gets fewer.
 */
final class Scouting {
  /** The rest of the budget spreads what they found along the front. */
  private static final double LAST_SHARE = 0.82;

  /** No search starts that would get fewer evaluations for each variable. */
  private static final int LEAST_EFFORT = 50;

  /** The swarm's progress is the mean gain of a particle over so many evaluations a variable. */
  private static final int WINDOW = 40;

  private static final int MOST_OWED = 200;
  private static final double USEFUL_GAIN = 0.003;
  private static final double HOPE_IN_LINES = 5;

  // What is left of the hope after a search that finds nothing, and after one that does.
  private static final double DISAPPOINTMENT = 0.4;
  private static final double DEPLETION = 0.9;

  private final Run run;
  private final Habits habits;
  private final int reals;
  private final Frame frame;
  private final double window;
  private final List<Kind> kinds = new ArrayList<>();
  private @Nullable Kind out;
  private double found;

  /** The evaluations that the scouts are behind their share. */
  private double owed;

  private double progress = Double.POSITIVE_INFINITY;
  private double gained;
  private int heard;

  /** A scout, and the progress of the swarm that it is hoped to match. */
  private static final class Kind {
    final Scout scout;
    double hope;

    /** What the hope becomes after a useful search. */
    double renewed;

    Kind(Scout scout, double hope) {
      this.scout = scout;
      this.hope = hope;
      renewed = hope;
    }
  }

  Scouting(Run run, Space space, Habits habits) {
    this.run = run;
    this.habits = habits;
    reals = space.reals.length;
    frame = new Frame(run.objectives());
    window = Math.min(WINDOW * Math.max(run.variables(), 10), run.budget() / 10.0);
    if (reals > 0) {
      kinds.add(new Kind(new LineScout(run, space), HOPE_IN_LINES * habits.patience()));
    }
    if (space.isLearnable(run.budget())) {
      kinds.add(new Kind(new CloudScout(run, space), habits.patience()));
    }
  }

  private Kind mostHopeful() {
    Kind first = kinds.get(0);
    Kind last = kinds.get(kinds.size() - 1);
    return first.hope >= last.hope ? first : last;
  }

  /** Returns the scouts' share of the evaluations as things stand. */
  double share() {
    if (kinds.isEmpty() || run.evaluations() > LAST_SHARE * run.budget()) {
      return 0;
    }
    double hope = mostHopeful().hope;
    return habits.scouting() * hope / (hope + progress);
  }

  /** Hears of a step of the swarm, and what its particles gained in the mean. */
  void swarmStepped(int evaluations, double gain) {
    owed = Math.min(owed + evaluations * share(), MOST_OWED);
    gained += gain;
    heard += evaluations;
    if (heard >= window) {
      progress = Double.isInfinite(progress) ? gained : (progress + gained) / 2;
      gained = 0;
      heard = 0;
    }
  }

  /** Fills a batch and returns true, if it is a scout's turn. */
  boolean propose(List<Solution> batch, Frame swarmsFrame, Archive leaders) {
    double share = share();
    if (owed <= 0 || share == 0) {
      return false;
    } else if (out == null) {
      if (share * (LAST_SHARE * run.budget() - run.evaluations()) < LEAST_EFFORT * reals) {
        return false;
      }
      frame.set(swarmsFrame);
      found = 0;
      out = mostHopeful();
      out.scout.start(frame, leaders);
    }
    out.scout.propose(batch);
    owed -= batch.size() * (1 - share);
    return true;
  }

  /** Hears of that batch, evaluated, and what the swarm gained by it. */
  void hear(List<Solution> batch, double gain) {
    Kind kind = Objects.requireNonNull(out);
    found += gain;
    if (!kind.scout.hear(batch)) {
      if (found < USEFUL_GAIN) {
        kind.hope = Math.max(kind.hope * DISAPPOINTMENT, Double.MIN_NORMAL);
      } else {
        kind.renewed *= DEPLETION;
        kind.hope = kind.renewed;
      }
      out = null;
    }
  }
}
