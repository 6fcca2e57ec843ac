package io.swarmgrid.job.read;

import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads an external problem's variables: plain {@code bounds}, or a list with names and types. */
final class VariableReader {
  /** The limits that {@link Variable} sets, checked here so that an error has the value's line. */
  static final double LARGEST_BOUND = 1e150;

  private static final long LARGEST_INTEGER = 1_000_000_000_000_000L;

  /** The keys of each type, beside those that all have. */
  private static final Map<String, List<String>> KEYS_BY_TYPE =
      new TreeMap<>(
          Map.of(
              "real", List.of("from", "to", "log"),
              "integer", List.of("from", "to", "log"),
              "binary", List.of(),
              "numbers", List.of("values"),
              "words", List.of("values"),
              "permutation", List.of("size")));

  private static final List<String> OWN_KEYS = List.of("from", "to", "log", "values", "size");
  private static final List<String> KEYS =
      Stream.concat(Stream.of("name", "type", "count", "when"), OWN_KEYS.stream()).toList();

  private VariableReader() {}

  /** Reads the variables, whose names must differ from those of the objectives. */
  static Domain read(YamlMapping problem, List<String> objectiveNames) {
    if (problem.find("variables").filter(YamlNode::isCollection).isEmpty()) {
      double[][] bounds = Points.columns(bounds(problem));
      return Domain.ofReals(bounds[0], bounds[1]);
    } else if (problem.has("bounds")) {
      throw problem.error(
          "bounds",
          "a list of variables takes the place of bounds. Give each its 'from' and 'to', and"
              + " remove bounds.");
    }
    List<Variable> variables = new ArrayList<>();
    Set<String> names = new HashSet<>(objectiveNames);
    long size = 0;
    for (YamlNode item : problem.items("variables")) {
      YamlMapping keys = YamlMapping.of(item, "the variable", KEYS);
      Variable one = checked(item, () -> variable(keys));
      int count = (int) keys.whole("count", 1, 1, Benchmark.MAX_VARIABLES);
      size += (long) count * one.size();
      if (size > Benchmark.MAX_VARIABLES) {
        throw item.error(
            "a problem may have %s in all its variables. Use fewer."
                .formatted(Numbers.count(Benchmark.MAX_VARIABLES, "value")));
      }
      List<Variable> own = keys.has("count") ? checked(item, () -> one.times(count)) : List.of(one);
      for (String name : Domain.of(own).names()) {
        if (!names.add(name)) {
          throw item.duplicate("name", name, "Give each variable and objective a name of its own.");
        }
      }
      variables.addAll(own);
    }
    return Domain.of(List.copyOf(variables));
  }

  private static <T> T checked(YamlNode item, Supplier<T> making) {
    try {
      return making.get();
    } catch (IllegalArgumentException e) {
      throw item.error(String.valueOf(e.getMessage()));
    }
  }

  private static Variable variable(YamlMapping keys) {
    String name = keys.name("width");
    String type = type(keys);
    for (String key : OWN_KEYS) {
      if (keys.has(key) && !KEYS_BY_TYPE.getOrDefault(type, List.of()).contains(key)) {
        throw keys.error(
            key,
            "%s is of the type %s, which has no '%s'. Remove that, or give another type."
                .formatted(name, type, key));
      }
    }
    Variable variable =
        switch (type) {
          case "real" -> Variable.real(name, bound(keys, "from", "0"), bound(keys, "to", "1"));
          case "integer" -> Variable.integer(name, whole(keys, "from"), whole(keys, "to"));
          case "binary" -> Variable.binary(name);
          case "numbers" ->
              Variable.numbers(
                  name, values(keys).mapToDouble(value -> real(value, "a value")).toArray());
          case "words" ->
              Variable.words(
                  name, values(keys).map(value -> value.text("a value")).toArray(String[]::new));
          default -> Variable.permutation(name, count(keys, "size", "12"));
        };
    return keys.flag("log", false) ? variable.onLogScale() : variable;
  }

  private static String type(YamlMapping keys) {
    if (keys.has("type")) {
      return keys.choice("type", KEYS_BY_TYPE.keySet().toArray(String[]::new));
    } else if (!keys.has("values")) {
      return "real";
    }
    return values(keys).allMatch(value -> Numbers.parse(value.text("a value")).isPresent())
        ? "numbers"
        : "words";
  }

  private static Stream<YamlNode> values(YamlMapping keys) {
    return Sweep.values(keys.require("values", "[0.5, 0.8, 1.2]"), "values").stream();
  }

  private static int count(YamlMapping keys, String key, String example) {
    return (int) keys.require(key, example).whole(key, 1, Benchmark.MAX_VARIABLES);
  }

  /** Reads a required bound, limit or target. */
  static double bound(YamlMapping keys, String key, String example) {
    return real(keys.require(key, example), key);
  }

  static double real(YamlNode node, String key) {
    return node.real(key, -LARGEST_BOUND, LARGEST_BOUND);
  }

  private static long whole(YamlMapping keys, String key) {
    return keys.require(key, "1").whole(key, -LARGEST_INTEGER, LARGEST_INTEGER);
  }

  /** One pair a variable, or one pair for as many as {@code variables} says. */
  private static double[][] bounds(YamlMapping keys) {
    YamlNode node = keys.require("bounds", "[[0, 1], [-5, 5]]");
    List<YamlNode> pairs = node.items("bounds");
    if (!pairs.get(0).isList()) {
      pairs = Collections.nCopies(count(keys, "variables", "10"), node);
    } else if (keys.whole("variables", pairs.size(), 1, Benchmark.MAX_VARIABLES) != pairs.size()) {
      throw node.error(
          "bounds has %s, which is not the number of variables. Give one pair for each."
              .formatted(Numbers.count(pairs.size(), "pair")));
    }
    return pairs.stream().map(VariableReader::pair).toArray(double[][]::new);
  }

  private static double[] pair(YamlNode node) {
    double[] pair =
        node.items("a bound").stream().mapToDouble(end -> real(end, "a bound")).toArray();
    if (pair.length != 2 || pair[0] > pair[1]) {
      throw node.error("a variable's bounds must be [least, greatest], such as [0, 1].");
    }
    return pair;
  }
}
