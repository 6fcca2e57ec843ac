package io.swarmgrid.job.read;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.external.Command;
import io.swarmgrid.problem.external.Constraint;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads an item of {@code problems} that names a command. */
final class ExternalReader {
  static final List<String> KEYS =
      List.of(
          "name",
          "label",
          "command",
          "variables",
          "bounds",
          "objectives",
          "constraints",
          "feasible-when",
          "timeout",
          "files",
          "version",
          "reference-front");

  private static final int MOST_CONSTRAINTS = 100_000;
  private static final double USUAL_TOLERANCE = 1e-4;
  private static final double LARGEST_BOUND = 1e150;

  private final Block block;
  private final Sources sources;
  private final Consumer<String> warnings;

  ExternalReader(Block block, Sources sources, Consumer<String> warnings) {
    this.warnings = warnings;
    this.block = block;
    this.sources = sources;
  }

  ExternalSpec read() {
    YamlNode commandNode = block.require("command", "[python3, model.py]");
    Command command = new CommandReader(commandNode, sources, warnings).read(block.items("files"));
    double[][] bounds = Points.columns(bounds());
    List<String> names = new ArrayList<>();
    boolean[] maximized = objectives(names);
    boolean atZero =
        block
            .find("feasible-when")
            .map(node -> node.choice("feasible-when", List.of("at-most-zero", "zero")))
            .equals(Optional.of("zero"));
    return new ExternalSpec(
        command,
        bounds[0],
        bounds[1],
        List.copyOf(names),
        maximized,
        constraints(),
        atZero,
        block.real("timeout", 60, 0.001, 1e7));
  }

  /** One pair a variable, or one pair for as many as {@code variables} says. */
  private double[][] bounds() {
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
    return pairs.stream().map(ExternalReader::pair).toArray(double[][]::new);
  }

  private static double[] pair(YamlNode node) {
    double[] pair =
        node.items("a bound").stream()
            .mapToDouble(end -> end.real("a bound", -LARGEST_BOUND, LARGEST_BOUND))
            .toArray();
    if (pair.length != 2 || pair[0] > pair[1]) {
      throw node.error("a variable's bounds must be [least, greatest], such as [0, 1].");
    }
    return pair;
  }

  /** A count, or a list of names, each of which may be {@code {name, maximize}}. */
  private boolean[] objectives(List<String> names) {
    YamlNode node = block.require("objectives", "[mass, {name: stiffness, maximize: true}]");
    if (!node.isList()) {
      boolean[] maximized =
          new boolean[(int) node.whole("objectives", 2, Benchmark.MOST_OBJECTIVES)];
      IntStream.rangeClosed(1, maximized.length).forEach(m -> names.add("f" + m));
      return maximized;
    }
    List<YamlNode> items = node.items("objectives");
    if (items.size() < 2 || items.size() > Benchmark.MOST_OBJECTIVES) {
      throw node.error(
          "objectives must list 2 to " + Benchmark.MOST_OBJECTIVES + " names, or be their number.");
    }
    boolean[] maximized = new boolean[items.size()];
    for (YamlNode item : items) {
      YamlNode nameNode = item;
      if (item.isMap()) {
        Block objective = Block.of(item, "the objective", List.of("name", "maximize"));
        maximized[names.size()] = objective.flag("maximize", false);
        nameNode = objective.require("name", "mass");
      }
      String name = Block.label(nameNode, "name");
      if (names.contains(name)) {
        throw item.error(
            "duplicate objective " + Spelling.quote(name) + ". Give each a name of its own.");
      }
      names.add(name);
    }
    return maximized;
  }

  /** A count, or a list of names, each of which may be {@code {name, equals, tolerance}}. */
  private List<Constraint> constraints() {
    if (block.find("constraints").filter(node -> node.isList() || node.isMap()).isEmpty()) {
      return IntStream.rangeClosed(1, (int) block.whole("constraints", 0, 0, MOST_CONSTRAINTS))
          .mapToObj(c -> new Constraint("g" + c, null, 0))
          .toList();
    }
    Map<String, Constraint> constraints = new LinkedHashMap<>();
    for (YamlNode item : block.items("constraints")) {
      Constraint constraint =
          item.isMap() ? constraint(item) : new Constraint(Block.label(item, "name"), null, 0);
      if (constraints.put(constraint.name(), constraint) != null) {
        throw item.error(
            "duplicate constraint "
                + Spelling.quote(constraint.name())
                + ". Give each a name of its own.");
      } else if (constraints.size() > MOST_CONSTRAINTS) {
        throw item.error(
            "a problem may have "
                + Numbers.count(MOST_CONSTRAINTS, "constraint")
                + ". Sum some in the evaluator.");
      }
    }
    return List.copyOf(constraints.values());
  }

  private static Constraint constraint(YamlNode item) {
    Block own = Block.of(item, "the constraint", List.of("name", "equals", "tolerance"));
    String name = Block.label(own.require("name", "balance"), "name");
    if (own.find("equals").isEmpty() && own.find("tolerance").isEmpty()) {
      return new Constraint(name, null, 0);
    }
    return new Constraint(
        name,
        own.require("equals", "0").real("equals", -LARGEST_BOUND, LARGEST_BOUND),
        own.real("tolerance", USUAL_TOLERANCE, 0, LARGEST_BOUND));
  }
}
