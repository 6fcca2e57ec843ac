package io.swarmgrid.job.read;

import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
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
      Stream.concat(Stream.of("name", "type", "count"), OWN_KEYS.stream()).toList();

  private VariableReader() {}

  /** Reads the variables, whose names must differ from those of the objectives. */
  static Domain read(YamlMapping problem, List<String> objectiveNames) {
    if (problem.find("variables").filter(node -> node.isList() || node.isMap()).isEmpty()) {
      double[][] bounds = Points.columns(bounds(problem));
      return Domain.ofReals(bounds[0], bounds[1]);
    } else if (problem.find("bounds").isPresent()) {
      throw problem
          .require("bounds", "")
          .error(
              "a list of variables takes the place of bounds. Give each its 'from' and 'to', and"
                  + " remove bounds.");
    }
    List<Variable> variables = new ArrayList<>();
    Set<String> names = new HashSet<>(objectiveNames);
    long size = 0;
    for (YamlNode item : problem.items("variables")) {
      YamlMapping block = YamlMapping.of(item, "the variable", KEYS);
      Variable one = checked(item, () -> variable(block));
      int count = (int) block.whole("count", 1, 1, Benchmark.MOST_VARIABLES);
      size += (long) count * one.size();
      if (size > Benchmark.MOST_VARIABLES) {
        throw item.error(
            "a problem may have "
                + Numbers.count(Benchmark.MOST_VARIABLES, "value")
                + " in all its variables. Use fewer.");
      }
      List<Variable> own =
          block.find("count").isPresent() ? checked(item, () -> one.times(count)) : List.of(one);
      for (String name : Domain.of(own).names()) {
        if (!names.add(name)) {
          throw item.error(
              "duplicate name "
                  + Spelling.quote(name)
                  + ". Give each variable and objective a name of its own.");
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

  private static Variable variable(YamlMapping block) {
    String name = YamlMapping.label(block.require("name", "width"), "name");
    String type =
        block
            .find("type")
            .map(node -> node.choice("type", KEYS_BY_TYPE.keySet()))
            .orElseGet(() -> impliedType(block));
    for (String key : OWN_KEYS) {
      if (block.find(key).isPresent()
          && !KEYS_BY_TYPE.getOrDefault(type, List.of()).contains(key)) {
        throw block
            .require(key, "")
            .error(
                "%s is of the type %s, which has no '%s'. Remove that, or give another type."
                    .formatted(name, type, key));
      }
    }
    Variable variable =
        switch (type) {
          case "real" ->
              Variable.real(
                  name,
                  real(block.require("from", "0"), "from"),
                  real(block.require("to", "1"), "to"));
          case "integer" -> Variable.integer(name, whole(block, "from"), whole(block, "to"));
          case "binary" -> Variable.binary(name);
          case "numbers" ->
              Variable.numbers(
                  name, values(block).mapToDouble(value -> real(value, "a value")).toArray());
          case "words" ->
              Variable.words(
                  name, values(block).map(value -> value.text("a value")).toArray(String[]::new));
          default ->
              Variable.permutation(
                  name,
                  (int) block.require("size", "12").whole("size", 1, Benchmark.MOST_VARIABLES));
        };
    return block.flag("log", false) ? variable.onLogScale() : variable;
  }

  private static String impliedType(YamlMapping block) {
    if (block.find("values").isEmpty()) {
      return "real";
    }
    return values(block).allMatch(value -> Numbers.parse(value.text("a value")).isPresent())
        ? "numbers"
        : "words";
  }

  private static Stream<YamlNode> values(YamlMapping block) {
    return Sweep.values(block.require("values", "[0.5, 0.8, 1.2]"), "values").stream();
  }

  private static double real(YamlNode node, String key) {
    return node.real(key, -LARGEST_BOUND, LARGEST_BOUND);
  }

  private static long whole(YamlMapping block, String key) {
    return block.require(key, "1").whole(key, -LARGEST_INTEGER, LARGEST_INTEGER);
  }

  /** One pair a variable, or one pair for as many as {@code variables} says. */
  private static double[][] bounds(YamlMapping block) {
    YamlNode node = block.require("bounds", "[[0, 1], [-5, 5]]");
    List<YamlNode> pairs = node.items("bounds");
    if (!pairs.get(0).isList()) {
      int variables =
          (int) block.require("variables", "10").whole("variables", 1, Benchmark.MOST_VARIABLES);
      pairs = Collections.nCopies(variables, node);
    } else if (block.whole("variables", pairs.size(), 1, Benchmark.MOST_VARIABLES)
        != pairs.size()) {
      throw node.error(
          "bounds has "
              + Numbers.count(pairs.size(), "pair")
              + ", which is not the number of variables. Give one pair for each.");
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
