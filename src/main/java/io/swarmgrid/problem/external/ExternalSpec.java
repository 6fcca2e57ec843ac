package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Digest;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/**
 * A problem in any language, as a job describes it.
 *
 * @param folder where the command runs, if that folder exists on the machine
 * @param files the content of the command's files, for machines that lack the folder
 * @param feasibleAtZero whether a constraint holds only at exactly zero, as in MOEA Framework
 * @param timeout the seconds that one evaluation may take
 */
public record ExternalSpec(
    List<String> command,
    String folder,
    SortedMap<String, byte[]> files,
    double[] lower,
    double[] upper,
    List<String> objectiveNames,
    boolean[] maximized,
    int constraints,
    boolean feasibleAtZero,
    double timeout)
    implements Serializable {

  /** Returns a hash of all that decides the problem's values. Names and the timeout do not. */
  public String fingerprint(String version) {
    Digest digest = new Digest().add("version", version.getBytes(UTF_8));
    command.forEach(argument -> digest.add("argument", argument.getBytes(UTF_8)));
    files.forEach(digest::add);
    String shape =
        Digest.of(new double[][] {lower, upper})
            + Arrays.toString(maximized)
            + constraints
            + feasibleAtZero;
    return digest.add("shape", shape.getBytes(UTF_8)).finish();
  }
}
