package io.swarmgrid.job.read;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Condition;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.LinearConstraint;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads {@code when} on an external problem's variables, and those of its constraints that are
 * sums.
 */
final class RestrictionReader {
  private static final int MAX_SUMS = 100;
  private static final int MAX_SUMMED = 1000;
  private static final int MAX_CONDITIONS = 100_000;
  private static final double LARGEST_WEIGHT = 1e100;

  private final Domain domain;

  /** The places of x under each name. That of a variable with a count stands for all its copies. */
  private final Map<String, int[]> places = new LinkedHashMap<>();

  private final List<Condition> conditions = new ArrayList<>();
  private final List<LinearConstraint> sums = new ArrayList<>();
  private final Set<Integer> summed = new HashSet<>();

  RestrictionReader(YamlMapping problem, Domain domain) {
    this.domain = domain;
    List<String> names = domain.names();
    IntStream.range(0, names.size()).forEach(i -> places.put(names.get(i), new int[] {i}));
    int first = 0;
    for (YamlNode item :
        domain.declared().isEmpty() ? List.<YamlNode>of() : problem.items("variables")) {
      int size = domain.at(first).size();
      int count =
          item.field("count")
              .filter(node -> !node.isNull())
              .map(node -> (int) node.whole("count", 1, Integer.MAX_VALUE))
              .orElse(1);
      int[] starts = IntStream.iterate(first, i -> i + size).limit(count).toArray();
      item.field("name").ifPresent(name -> places.putIfAbsent(name.text("name"), starts));
      item.field("when").ifPresent(when -> addConditions(when, starts));
      first += count * size;
    }
  }

  private int[] find(String name, YamlNode where) {
    return Objects.requireNonNull(
        places.get(where.locating(() -> Spelling.choose("variable", name, places.keySet()))));
  }

  private void addConditions(YamlNode when, int[] starts) {
    if (!when.isMap() || when.fields("when").isEmpty()) {
      throw when.error(
          "when must give other variables' values, such as {stages: 2} or {alloy: [steel,"
              + " bronze]}.");
    }
    when.fields("when")
        .forEach(
            (name, node) -> {
              int[] found = find(name, node);
              int on = found[0];
              if (found.length > 1
                  || domain.type(on) == Variable.Type.REAL
                  || domain.type(on) == Variable.Type.PERMUTATION) {
                throw node.error(
                    "when cannot depend on %s. Name one variable that is an integer or binary, or has listed values."
                        .formatted(name));
              } else if (on >= starts[0]) {
                throw node.error(
                    "when may name only variables that come before its own. List "
                        + name
                        + " first.");
              }
              double[] values =
                  Sweep.values(node, name).stream()
                      .mapToDouble(value -> value(value, name, on))
                      .sorted()
                      .toArray();
              Arrays.stream(starts)
                  .forEach(index -> conditions.add(new Condition(index, on, values)));
              if (conditions.size() > MAX_CONDITIONS) {
                throw node.error(
                    "a problem may have "
                        + Numbers.count(MAX_CONDITIONS, "condition")
                        + ". Use fewer.");
              }
            });
  }

  private double value(YamlNode node, String name, int index) {
    Variable variable = domain.at(index);
    String what = "a value of " + name;
    if (variable.type() == Variable.Type.WORDS) {
      return variable
          .listedWords()
          .indexOf(node.choice("value of " + name, variable.listedWords()));
    } else if (variable.type() == Variable.Type.BINARY
        && Numbers.parse(node.text(what)).isEmpty()) {
      return node.flag(what) ? 1 : 0;
    } else if (variable.type() != Variable.Type.NUMBERS) {
      return (double) node.whole(what, (long) variable.lower(), (long) variable.upper());
    }
    double value = VariableReader.real(node, what);
    if (Collections.binarySearch(variable.listedNumbers(), value) < 0) {
      throw node.error(
          "%s never is %s. Give one of its listed numbers.".formatted(name, Numbers.exact(value)));
    }
    return value;
  }

  /** Returns whether an item of {@code constraints} is of variables alone. */
  static boolean isSum(YamlNode item) {
    return item.field("sum").isPresent();
  }

  /**
   * Takes such an item with its limits. Here an equality has no tolerance unless the job gives one.
   */
  void addSum(YamlNode item, Constraint limits) {
    YamlNode sum = item.field("sum").orElseThrow();
    if (Stream.of("at-most", "at-least", "equals")
        .allMatch(key -> item.field(key).filter(value -> !value.isNull()).isEmpty())) {
      throw item.error("this sum has no limit. Add 'at-most', 'at-least' or 'equals'.");
    } else if (PerDesignReader.withSourceKeys().stream()
        .anyMatch(key -> item.field(key).isPresent())) {
      throw item.error(
          "a sum is of variables alone, and is not read from the program. Remove 'sum', or the keys"
              + " that say where to read.");
    }
    SortedMap<Integer, Double> weights = new TreeMap<>();
    if (sum.isMap()) {
      sum.fields("sum")
          .forEach(
              (name, weight) ->
                  addTerm(
                      weights,
                      name,
                      weight,
                      weight.real("the weight of " + name, -LARGEST_WEIGHT, LARGEST_WEIGHT)));
    } else {
      sum.items("sum").forEach(name -> addTerm(weights, name.text("a variable"), name, 1));
    }
    weights.values().removeIf(weight -> weight == 0);
    summed.addAll(weights.keySet());
    if (weights.isEmpty()) {
      throw sum.error("this sum has no variable. Write such as {a: 1, b: 2.5}.");
    } else if (sums.size() == MAX_SUMS || summed.size() > MAX_SUMMED) {
      throw item.error(
          "a problem may have 100 sums, of 1,000 variables in all. Let the evaluator compute the"
              + " others.");
    }
    double tolerance =
        item.field("tolerance").filter(value -> !value.isNull()).isPresent()
            ? limits.tolerance()
            : 0;
    OptionalDouble target = limits.target();
    sums.add(
        new LinearConstraint(
            limits.name(),
            weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
            weights.values().stream().mapToDouble(Double::doubleValue).toArray(),
            target.isPresent()
                ? target.getAsDouble() - tolerance
                : limits.lowerLimit().orElse(Double.NEGATIVE_INFINITY),
            target.isPresent()
                ? target.getAsDouble() + tolerance
                : limits.upperLimit().orElse(Double.POSITIVE_INFINITY)));
  }

  private void addTerm(Map<Integer, Double> weights, String name, YamlNode where, double weight) {
    for (int index : find(name, where)) {
      if (domain.type(index) == Variable.Type.WORDS
          || domain.type(index) == Variable.Type.PERMUTATION) {
        throw where.error(
            "%s is no number, and cannot be summed. Let the evaluator compute this constraint."
                .formatted(name));
      } else if (weights.put(index, weight) != null) {
        throw where.duplicate("term", name, "Give each variable one weight.");
      }
    }
  }

  /** Refuses sums that no design is found to meet, at the given line. */
  Restrictions read(YamlNode where) {
    Restrictions restrictions =
        new Restrictions(domain, List.copyOf(conditions), List.copyOf(sums));
    if (!restrictions.isSatisfiable()) {
      throw where.error(
          "no design within the bounds was found that meets %s. Check the limits and the bounds, or give an equality a 'tolerance'."
              .formatted(
                  sums.stream()
                      .map(sum -> Spelling.quote(sum.name()))
                      .limit(8)
                      .collect(Collectors.joining(" and "))));
    }
    return restrictions;
  }
}
