package io.swarmgrid.job;

import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.DesignKey;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A design with the values that it was given. */
public record EvaluatedDesign(double[] x, Outcome outcome) implements Serializable {
  /** Returns each design once, where it first occurs, with the mean of its outcomes. */
  public static List<EvaluatedDesign> merged(List<EvaluatedDesign> all) {
    Map<DesignKey, List<EvaluatedDesign>> alike = new LinkedHashMap<>();
    all.forEach(
        design ->
            alike.computeIfAbsent(new DesignKey(design.x), key -> new ArrayList<>()).add(design));
    return alike.values().stream()
        .map(
            draws ->
                draws.size() == 1
                    ? draws.get(0)
                    : new EvaluatedDesign(
                        draws.get(0).x,
                        Outcome.mean(draws.stream().map(EvaluatedDesign::outcome).toList())))
        .toList();
  }

  /** Returns its numbers for a digest, with one pattern of bits for NaN, as a stored file has. */
  public double[] numbers() {
    double[] all =
        Stream.of(x, outcome.values(), outcome.outputs()).flatMapToDouble(Arrays::stream).toArray();
    Arrays.setAll(all, i -> Double.isNaN(all[i]) ? Double.NaN : all[i]);
    return all;
  }
}
