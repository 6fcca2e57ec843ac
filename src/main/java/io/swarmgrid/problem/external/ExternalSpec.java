package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Digest;
import io.swarmgrid.text.Json;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A problem in any language, as a job describes it.
 *
 * @param feasibleAtZero whether a constraint holds only at exactly zero, as in MOEA Framework
 * @param timeout the seconds that one evaluation may take
 */
public record ExternalSpec(
    Command command,
    double[] lower,
    double[] upper,
    List<String> objectiveNames,
    boolean[] maximized,
    List<Constraint> constraints,
    boolean feasibleAtZero,
    double timeout)
    implements Serializable {

  /** Returns a hash of what decides the problem's values. Names and the timeout do not. */
  public String fingerprint(String version) {
    Digest digest = new Digest().add("version", version.getBytes(UTF_8));
    command.words().forEach(argument -> digest.add("argument", argument.getBytes(UTF_8)));
    command
        .files()
        .forEach(
            (name, content) -> {
              if (!command.indirect().containsKey(name)) {
                digest.add(name, content);
              }
            });
    String shape =
        Digest.of(new double[][] {lower, upper})
            + Arrays.toString(maximized)
            + constraints.size()
            + feasibleAtZero;
    for (int c = 0; c < constraints.size(); c++) {
      Double target = constraints.get(c).target();
      if (target != null) {
        digest.add(
            "equality " + c,
            Digest.of(new double[][] {{target, constraints.get(c).tolerance()}}).getBytes(UTF_8));
      }
    }
    return digest.add("shape", shape.getBytes(UTF_8)).finish();
  }

  /** Returns a hash of the code that {@link #fingerprint} leaves out; empty if there is none. */
  public String indirectFingerprint() {
    return command.indirect().isEmpty() ? "" : "/" + Digest.of(Json.object(command.indirect()));
  }
}
