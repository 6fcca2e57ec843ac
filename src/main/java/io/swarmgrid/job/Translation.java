package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns evaluations that were stored under one signature into those of a problem as it is now. */
public final class Translation {
  private final Signature from;
  private final Signature to;
  private final Domain domain;
  private final Restrictions restrictions;

  /** For each of the present variables, values and outputs, its stored place; -1 for none. */
  private final int[] variables;

  private final int[] objectives;
  private final int[] constraints;
  private final int[] outputs;

  /**
   * With {@code byName}, things are matched by their names, and otherwise by where the evaluator
   * has them.
   */
  public Translation(Signature from, Signature to, Problem problem, boolean byName) {
    this.from = from;
    this.to = to;
    domain = Domain.of(problem);
    restrictions = Restrictions.of(problem, domain);
    variables = places(from.variables(), to.variables(), byName);
    objectives = places(from.objectives(), to.objectives(), byName);
    constraints = places(names(from.constraints()), names(to.constraints()), byName);
    outputs =
        byName
            ? places(from.outputs(), to.outputs(), true)
            : places(from.sources(), to.sources(), true);
  }

  private static List<String> names(List<Constraint> constraints) {
    return constraints.stream().map(Constraint::name).toList();
  }

  private static int[] places(List<String> stored, List<String> wanted, boolean byName) {
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, stored.size()).forEach(i -> places.put(stored.get(i), i));
    return IntStream.range(0, wanted.size())
        .map(i -> byName ? places.getOrDefault(wanted.get(i), -1) : i)
        .toArray();
  }

  /** Returns why nothing can be translated. */
  public Optional<String> objection() {
    List<String> lacking = new ArrayList<>();
    addLacking(variables, to.variables(), lacking);
    addLacking(objectives, to.objectives(), lacking);
    addLacking(constraints, names(to.constraints()), lacking);
    if (!lacking.isEmpty()) {
      return Optional.of("they have nothing called " + Spelling.quote(lacking.get(0)));
    } else if (from.variables().size() > variables.length) {
      return Optional.of("they have " + Numbers.count(from.variables().size(), "variable"));
    }
    // The excess beyond one of two limits does not tell which.
    return IntStream.range(0, constraints.length)
        .filter(
            c ->
                !isSame(c)
                    && from.constraints().get(constraints[c]).lowerLimit().isPresent()
                        == from.constraints().get(constraints[c]).upperLimit().isPresent())
        .mapToObj(
            c ->
                "the constraint %s had other limits, from which its values cannot be worked out"
                    .formatted(Spelling.quote(to.constraints().get(c).name())))
        .findFirst();
  }

  private static void addLacking(int[] places, List<String> names, List<String> lacking) {
    IntStream.range(0, places.length)
        .filter(i -> places[i] < 0)
        .forEach(i -> lacking.add(names.get(i)));
  }

  private boolean isSame(int constraint) {
    return Arrays.equals(
        Signature.limits(from.constraints().get(constraints[constraint])),
        Signature.limits(to.constraints().get(constraint)));
  }

  /** Returns empty if the design is no longer legal. */
  public Optional<double[]> design(double[] stored) {
    double[] x = new double[variables.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = stored[variables[i]];
      List<String> before = from.words().get(variables[i]);
      List<String> now = to.words().get(i);
      if (!before.isEmpty() || !now.isEmpty()) {
        String text = before.isEmpty() ? Numbers.exact(x[i]) : before.get((int) x[i]);
        x[i] = now.isEmpty() ? Numbers.parse(text).orElse(Double.NaN) : now.indexOf(text);
      }
    }
    double[] design = restrictions.withoutIdle(x);
    return Optional.of(design)
        .filter(each -> domain.objection(each).isEmpty() && restrictions.broken(each).isEmpty());
  }

  /** One that lacked values because it broke a constraint has failed, if it no longer does. */
  public Outcome outcome(Outcome stored) {
    double[] values = new double[objectives.length + constraints.length];
    Arrays.setAll(
        values,
        i ->
            i < objectives.length
                ? stored.values()[objectives[i]]
                : excess(i - objectives.length, stored));
    double[] further =
        Arrays.stream(outputs)
            .mapToDouble(
                k -> k >= 0 && k < stored.outputs().length ? stored.outputs()[k] : Double.NaN)
            .toArray();
    return new Outcome(
        values,
        further,
        stored.error() != null || Outcome.areUsable(values, objectives.length)
            ? stored.error()
            : "it lacks values, and no longer breaks a constraint.");
  }

  private double excess(int constraint, Outcome stored) {
    double excess = stored.values()[from.objectives().size() + constraints[constraint]];
    Constraint before = from.constraints().get(constraints[constraint]);
    return isSame(constraint)
        ? excess
        : to.constraints()
            .get(constraint)
            .excess(
                before.upperLimit().isPresent()
                    ? before.upperLimit().getAsDouble() + excess
                    : before.lowerLimit().orElseThrow() - excess);
  }
}
