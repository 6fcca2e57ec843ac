package io.swarmgrid.job;

import io.swarmgrid.identity.Digest;
import java.io.Serializable;
import java.util.List;

/**
 * What a problem's {@code evaluated} holds.
 *
 * @param designs all legal and different, and none failed
 * @param digest what stands for them in a run's identity; empty if there are none
 * @param folder the results folder that they are from; empty for a table
 */
public record EvaluatedDesigns(List<EvaluatedDesign> designs, String digest, String folder)
    implements Serializable {
  public static final EvaluatedDesigns NONE = new EvaluatedDesigns(List.of(), "", "");

  public static EvaluatedDesigns of(List<EvaluatedDesign> designs, String folder) {
    return new EvaluatedDesigns(
        designs,
        Digest.of(designs.stream().map(EvaluatedDesign::numbers).toArray(double[][]::new)),
        folder);
  }
}
