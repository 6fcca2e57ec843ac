package io.swarmgrid.tune;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ComponentSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The configurations that may be tried.
 *
 * @param untuned the algorithm with the parameters that are not tuned
 * @param dimensions each after those that its conditions name
 * @param problems what the algorithm must be able to take
 */
public record ParameterSpace(
    Entry<Algorithm> entry,
    AlgorithmSpec untuned,
    List<Dimension> dimensions,
    List<Problem> problems) {
  private static final int ATTEMPTS = 200;

  /** A configuration: its tuned values, and the algorithm that they make, labelled by its hash. */
  public record Candidate(Map<String, String> values, AlgorithmSpec algorithm) {}

  /**
   * Draws a configuration that the algorithm accepts and that is not among those taken.
   *
   * @param parent the values to stay near; empty for a uniform draw
   * @return nothing if the space seems to hold no more
   */
  Optional<Candidate> draw(
      Map<String, String> parent, double spread, Set<String> taken, RandomStream random) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Map<String, String> values = new LinkedHashMap<>(untuned.component().changed());
      for (Dimension dimension : dimensions) {
        String inherited = parent.get(dimension.name());
        if (dimension.appliesTo(values)) {
          String value =
              inherited == null
                  ? dimension.draw(random)
                  : dimension.drawNear(inherited, spread, random);
          values.put(dimension.name(), value);
        }
      }
      Optional<Candidate> candidate = build(values);
      if (candidate.isPresent() && taken.add(candidate.get().algorithm.label())) {
        return candidate;
      }
    }
    return Optional.empty();
  }

  /** Returns the untuned algorithm, with the values that it has in this space written out. */
  Candidate defaults() {
    Map<String, String> values = new LinkedHashMap<>(untuned.component().changed());
    for (Dimension dimension : dimensions) {
      String value = untuned.component().values().get(dimension.name());
      if (value != null && dimension.appliesTo(values)) {
        values.put(dimension.name(), value);
      }
    }
    // An algorithm may treat a default that is given otherwise than one that is left out.
    boolean same =
        build(values)
            .filter(built -> built.algorithm.identity().equals(untuned.identity()))
            .isPresent();
    return new Candidate(same ? values : untuned.component().changed(), untuned);
  }

  /** Builds a configuration, unless the algorithm refuses its values or one of the problems. */
  private Optional<Candidate> build(Map<String, String> values) {
    try {
      Configured<Algorithm> configured = entry.configure(values);
      Algorithm algorithm = configured.instance();
      if (problems.stream().anyMatch(problem -> algorithm.objection(problem).isPresent())) {
        return Optional.empty();
      }
      ComponentSpec component =
          ComponentSpec.of(entry.name(), configured, untuned.component().fingerprint());
      Function<String, AlgorithmSpec> labelled =
          label -> AlgorithmSpec.of(label, component, untuned.external(), algorithm);
      String label = "c" + Digest.of(labelled.apply("").identity()).substring(0, 10);
      return Optional.of(new Candidate(values, labelled.apply(label)));
    } catch (ParameterException e) {
      return Optional.empty();
    }
  }
}
