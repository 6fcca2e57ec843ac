package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.operator.Box;
import java.util.Arrays;

/**
 * Pang and Ng's dynamic search space: half the swarm starts at the centre, in a box that reaches a
 * tenth of the range to each side and a tenth more after each of the run's first four eighths.
 */
final class DynamicSearchSpace implements SwarmComponent {
  private static final int LAST_STAGE = 4;

  private int stage;

  @Override
  public void start(SwarmState state) {
    enter(0, state);
    for (int p = 0; p < state.particles.length / 2; p++) {
      Arrays.setAll(
          state.particles[p].current.x(), i -> state.box.lower()[i] + state.halfRanges[i]);
    }
  }

  @Override
  public void beforeStep(SwarmState state) {
    int reached = Math.min((int) (8 * state.progress()), LAST_STAGE);
    if (reached > stage) {
      enter(reached, state);
    }
  }

  private void enter(int next, SwarmState state) {
    stage = next;
    Box whole = state.box;
    Box box = new Box(whole.lower().clone(), whole.upper().clone());
    for (int i = 0; i < box.lower().length; i++) {
      double margin = 0.1 * (LAST_STAGE - stage) * whole.range(i);
      box.lower()[i] += margin;
      box.upper()[i] -= margin;
    }
    for (int p = 0; p < state.particles.length / 2; p++) {
      state.particles[p].box = box;
    }
  }
}
