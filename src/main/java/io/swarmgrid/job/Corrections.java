package io.swarmgrid.job;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.problem.Problems;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the corrections that apply to a run or to its scores. */
public record Corrections(List<Correction> all) implements Serializable {
  /** Every correction so far, in the order of their release, which is part of identities. */
  public static final Corrections RELEASED =
      new Corrections(
          Stream.concat(
                  Stream.<Family<?>>concat(Algorithms.FAMILIES.stream(), Problems.FAMILIES.stream())
                      .flatMap(family -> family.corrections().stream()),
                  AdapterCorrections.ALL.stream())
              .sorted(Comparator.comparingInt(Correction::revision))
              .toList());

  /**
   * The built-in things that a result depends on.
   *
   * @param parameters of each algorithm, problem and indicator among them, by its name
   */
  public record Use(
      Map<String, Map<String, String>> parameters, int objectives, boolean constrained) {
    /** Describes the use of some indicators, and of those components that are built in. */
    private static Use of(
        ProblemSpec problem, List<String> indicators, ComponentSpec... components) {
      Map<String, Map<String, String>> parameters = new HashMap<>();
      indicators.forEach(name -> parameters.put(name, Map.of()));
      for (ComponentSpec component : components) {
        if (component.builtIn()) {
          parameters.put(component.name(), component.values());
        }
      }
      return new Use(parameters, problem.objectives(), problem.constraints() > 0);
    }
  }

  /** Returns the corrections whose faults a use was exposed to. */
  public List<Correction> bearingOn(Use use) {
    List<Correction> bearing = new ArrayList<>();
    for (Correction correction : all) {
      Map<String, String> parameters = use.parameters.get(correction.subject());
      if (parameters != null
          && correction.scope().covers(parameters, use.objectives, use.constrained)) {
        bearing.add(correction);
      }
    }
    return bearing;
  }

  /** A run that stops at a target depends on the hypervolume and the true front too. */
  List<Correction> ofRun(AlgorithmSpec algorithm, ProblemSpec problem, boolean stops) {
    Use use =
        Use.of(
            problem, stops ? List.of("hv") : List.of(), algorithm.component(), problem.component());
    use.parameters.putAll(AdapterCorrections.of(algorithm, problem));
    use.parameters.putAll(AdapterCorrections.of(problem));
    List<Correction> bearing = bearingOn(use);
    bearing.removeIf(correction -> !stops && correction.spoilt() == Correction.Spoilt.SCORES);
    return bearing;
  }

  List<Correction> ofScores(ProblemSpec problem, List<String> indicators) {
    List<Correction> bearing = bearingOn(Use.of(problem, indicators, problem.component()));
    bearing.removeIf(correction -> correction.spoilt() == Correction.Spoilt.RUNS);
    return bearing;
  }

  /** Returns the tags of all, one a line. */
  public String tags() {
    return all.stream().map(correction -> correction.tag() + "\n").collect(Collectors.joining());
  }

  /** Returns those that a text from {@link #tags} lacks. */
  public Corrections since(String tags) {
    List<String> known = tags.lines().toList();
    return new Corrections(
        all.stream().filter(correction -> !known.contains(correction.tag())).toList());
  }
}
