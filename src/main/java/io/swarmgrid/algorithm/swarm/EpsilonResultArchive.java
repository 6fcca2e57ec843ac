package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.EpsilonArchive;
import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Solution;
import org.jspecify.annotations.Nullable;

/** OMOPSO's result: an epsilon-box archive of every point evaluated. */
final class EpsilonResultArchive implements SwarmComponent {
  /** Normalised cells are laid out again once an end of the leaders' range has moved this far. */
  private static final double DRIFT = 0.1;

  /** The result has collapsed if the leaders are at least this many times as many. */
  private static final int COLLAPSE = 10;

  private final double epsilon;
  private final boolean normalize;
  private Normalizer normalizer = new Normalizer(0);

  /** Null while normalised cells have no range to go by, and the leaders stand in. */
  private @Nullable EpsilonArchive archive;

  private EpsilonResultArchive(double epsilon, boolean normalize) {
    this.epsilon = epsilon;
    this.normalize = normalize;
  }

  /** Declares epsilon, and returns the archive for it; none if the leaders are the result. */
  static @Nullable EpsilonResultArchive of(Settings settings) {
    double epsilon =
        settings.real(
            "epsilon", 0.0075, 0, 1e9, "cell width of the result's archive; 0 returns the leaders");
    boolean normalize = Normalizer.isRequested(settings, "measure epsilon");
    return epsilon > 0 ? new EpsilonResultArchive(epsilon, normalize) : null;
  }

  @Override
  public void start(SwarmState state) {
    int objectives = state.run.objectives();
    archive =
        normalize ? null : new EpsilonArchive(epsilon, objectives, new Normalizer(objectives));
    if (archive != null) {
      state.run.publish(archive);
    }
  }

  void add(Solution evaluated) {
    if (archive != null) {
      archive.add(evaluated);
    }
  }

  /** The leaders fill in what earlier cells were too coarse to keep. */
  @Override
  public void beforeStep(SwarmState state) {
    if (!normalize || (archive != null && !hasDrifted(state))) {
      return;
    }
    normalizer = new Normalizer(state.run.objectives());
    state.leaders.fit(normalizer);
    EpsilonArchive next = new EpsilonArchive(epsilon, state.run.objectives(), normalizer);
    state.leaders.forEach(next::add);
    if (archive != null) {
      archive.forEach(next::add);
    }
    archive = next;
    state.run.publish(next);
  }

  private boolean hasDrifted(SwarmState state) {
    // A single leader gives the cells no width, and so they cannot tell a better point.
    boolean drifted = state.leaders.size() == 1;
    for (int m = 0; m < state.run.objectives(); m++) {
      double least = state.leaders.least(m);
      double greatest = state.leaders.greatest(m);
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
  public void finish(SwarmState state) {
    beforeStep(state);
    if (!normalize && archive != null && COLLAPSE * archive.size() <= state.leaders.size()) {
      state.run.warn(
          "its answer collapsed to a few points, because epsilon is in the objectives' own units"
              + " and is too wide for one of them. Set 'normalize: true', or lower epsilon.");
    }
  }
}
