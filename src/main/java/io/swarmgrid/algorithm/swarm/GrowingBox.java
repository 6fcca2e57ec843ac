package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Box;
import java.util.Arrays;

/**
 * Pang and Ng's dynamic search space: half the swarm starts at the centre, in a box that reaches a
 * tenth of the range to each side and a tenth more after each of the run's first four eighths.
 */
final class GrowingBox implements Part {
  private static final int LAST_STAGE = 4;

  private int stage;

  @Override
  public void start(Flock flock) {
    enter(0, flock);
    for (int p = 0; p < flock.particles.length / 2; p++) {
      Arrays.setAll(flock.particles[p].now.x(), i -> flock.box.lower()[i] + flock.halfRanges[i]);
    }
  }

  @Override
  public void beforeStep(Flock flock) {
    int reached = Math.min((int) (8 * flock.progress()), LAST_STAGE);
    if (reached > stage) {
      enter(reached, flock);
    }
  }

  private void enter(int next, Flock flock) {
    stage = next;
    Box whole = flock.box;
    Box box = new Box(whole.lower().clone(), whole.upper().clone());
    for (int i = 0; i < box.lower().length; i++) {
      double margin = 0.1 * (LAST_STAGE - stage) * whole.range(i);
      box.lower()[i] += margin;
      box.upper()[i] -= margin;
    }
    for (int p = 0; p < flock.particles.length / 2; p++) {
      flock.particles[p].box = box;
    }
  }
}
