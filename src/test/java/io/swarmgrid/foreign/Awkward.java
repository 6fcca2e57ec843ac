package io.swarmgrid.foreign;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Variable;
import java.util.List;

/** Problems of the kinds that users have and test suites lack. */
public final class Awkward implements Problem {
  private final String kind;

  public Awkward(Settings settings) {
    kind =
        settings.choice(
            "kind",
            "flat",
            List.of("flat", "agreeing", "steps", "tiny", "fixed", "impossible"),
            "what is awkward");
  }

  @Override
  public List<Variable> declaredVariables() {
    return List.of(
        Variable.real("a", 0, 1),
        Variable.real("b", kind.equals("fixed") ? 1 : 0, 1),
        Variable.real("c", 0, 1));
  }

  @Override
  public int objectives() {
    return 2;
  }

  @Override
  public int constraints() {
    return kind.equals("impossible") ? 1 : 0;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    out[0] = x[0];
    out[1] = 1 - x[0] + x[1] + x[2];
    switch (kind) {
      case "flat" -> out[0] = 3;
      case "agreeing" -> out[0] = out[1];
      case "steps" -> {
        // The origin is among them.
        out[0] = Math.floor(3 * out[0]) - 1;
        out[1] = Math.floor(3 * out[1]) - 2;
      }
      case "tiny" -> out[1] *= 1e-12;
      case "impossible" -> out[2] = 1 + x[1];
      default -> {}
    }
  }
}
