package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.EpsilonArchive;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import org.jspecify.annotations.Nullable;

/** OMOPSO's answer: an epsilon-box archive of every point evaluated. */
final class BoxedAnswer implements Answer {
  /** Normalised cells are laid out again once an end of the leaders' range has moved this far. */
  private static final double DRIFT = 0.1;

  /** An answer has collapsed if the leaders are at least this many times as many. */
  private static final int COLLAPSE = 10;

  private final double epsilon;
  private final boolean normalize;
  private Normalizer normalizer = new Normalizer(0);

  /** Null while normalised cells have no range to go by, and the leaders stand in. */
  private @Nullable EpsilonArchive boxes;

  private BoxedAnswer(double epsilon, boolean normalize) {
    this.epsilon = epsilon;
    this.normalize = normalize;
  }

  /** Declares the cells, and returns the answer that they make. */
  static Answer of(Settings settings) {
    double epsilon =
        settings.real(
            "epsilon", 0.0075, 0, 1e9, "cell width of the result's archive; 0 returns the leaders");
    boolean normalize = Normalizer.isRequested(settings, "measure epsilon");
    return epsilon > 0 ? new BoxedAnswer(epsilon, normalize) : LEADERS;
  }

  @Override
  public void start(Flock flock) {
    normalizer = new Normalizer(flock.run.objectives());
    boxes = normalize ? null : new EpsilonArchive(epsilon, flock.run.objectives());
    flock.run.publish(boxes == null ? flock.leaders : boxes);
  }

  @Override
  public void offer(Solution evaluated) {
    if (boxes != null) {
      boxes.add(evaluated);
    }
  }

  /** The leaders fill in what earlier cells were too coarse to keep. */
  @Override
  public void beforeStep(Flock flock) {
    if (!normalize || (boxes != null && !hasDrifted(flock))) {
      return;
    }
    normalizer = new Normalizer(flock.run.objectives());
    flock.leaders.fit(normalizer);
    EpsilonArchive next = new EpsilonArchive(epsilon, flock.run.objectives(), normalizer);
    flock.leaders.forEach(next::add);
    if (boxes != null) {
      boxes.forEach(next::add);
    }
    boxes = next;
    flock.run.publish(next);
  }

  private boolean hasDrifted(Flock flock) {
    // A single leader gives the cells no width, and so they cannot tell a better point.
    boolean drifted = flock.leaders.size() == 1;
    for (int m = 0; m < flock.run.objectives(); m++) {
      double least = flock.leaders.least(m);
      double greatest = flock.leaders.greatest(m);
      drifted |=
          greatest > least
              && Math.max(
                      Math.abs(normalizer.normalize(m, least)),
                      Math.abs(normalizer.normalize(m, greatest) - 1))
                  > DRIFT;
    }
    return drifted;
  }

  @Override
  public void finish(Flock flock) {
    beforeStep(flock);
    if (!normalize && boxes != null && COLLAPSE * boxes.size() <= flock.leaders.size()) {
      flock.run.warn(
          "its answer collapsed to a few points, because epsilon is in the objectives' own units"
              + " and is too wide for one of them. Set 'normalize: true', or lower epsilon.");
    }
  }
}
