package io.swarmgrid.run;

import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** An algorithm or problem broke a rule of the run. The message is complete in itself. */
final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHOWN = 100;

  RunFailure(String message) {
    super(message);
  }

  /** Returns a vector as an error message shows it. */
  static String show(double[] vector) {
    return Arrays.stream(vector)
        .limit(MOST_SHOWN)
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(", ", "(", vector.length > MOST_SHOWN ? ", ...)" : ")"));
  }
}
