package io.swarmgrid.job.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.job.Senses;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.problem.external.PerDesign;
import io.swarmgrid.process.Command;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.points.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an item of {@code problems} that names a command. */
final class ExternalReader {
  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "name",
                  "label",
                  "command",
                  "per-design",
                  "templates",
                  "stdin",
                  "keep",
                  "keep-limit",
                  "variables",
                  "bounds",
                  "objectives",
                  "constraints",
                  "outputs",
                  "feasible-when",
                  "plain-decimals",
                  "timeout",
                  "folder",
                  "files",
                  "version",
                  "reference-front",
                  "reference-point"),
              EvaluationOptionsReader.KEYS.stream())
          .toList();

  private static final List<String> CONSTRAINT_KEYS =
      PerDesignReader.withSourceKeys("name", "sum", "at-most", "at-least", "equals", "tolerance");
  private static final int MAX_OUTPUTS = 1000;
  private static final int MAX_CONSTRAINTS = 100_000;
  private static final double DEFAULT_TOLERANCE = 1e-4;

  /** At the end of a pipe, or with its input redirected. */
  private static final Pattern BC =
      Pattern.compile("\\| *+(?:/usr/bin/)?bc(?= +-| *+[)`>|;\\n]| *+$)|\\bbc(?: +-\\w+)? *+<<");

  private static final String OWN_NAME = "Give each a name of its own.";

  private ExternalReader() {}

  static ExternalSpec read(YamlMapping keys, FileResolver sources) {
    Command answeringLines = keys.has("command") ? CommandReader.read(keys, sources) : null;

    Map<String, Boolean> maximized =
        objectives(keys.require("objectives", "[mass, {name: stiffness, maximize: true}]"));
    List<String> names = List.copyOf(maximized.keySet());
    boolean atZero = keys.choice("feasible-when", "at-most-zero", "zero").equals("zero");
    boolean listed = keys.find("constraints").filter(YamlNode::isCollection).isPresent();
    Domain domain = VariableReader.read(keys, names);
    RestrictionReader restrictions = new RestrictionReader(keys, domain);
    List<Constraint> named =
        listed ? constraints(keys.items("constraints"), atZero, restrictions) : List.of();
    int constraintCount =
        listed ? named.size() : (int) keys.whole("constraints", 0, 0, MAX_CONSTRAINTS);
    List<String> outputs =
        outputs(
            keys,
            Stream.of(names, domain.names()).flatMap(List::stream).collect(Collectors.toSet()));
    PerDesignReader reader = new PerDesignReader(keys, domain);
    reader.addSources(keys.items("objectives"), names);
    reader.addSources(
        keys.items("constraints").stream().filter(item -> !RestrictionReader.isSum(item)).toList(),
        listed
            ? named.stream().map(Constraint::name).toList()
            : Schema.numbered("g", constraintCount));
    reader.addSources(keys.items("outputs"), outputs);
    Command command = answeringLines != null ? answeringLines : reader.command(sources);
    PerDesign perDesign = reader.read(command).orElse(null);
    if (perDesign == null
        && !keys.has("plain-decimals")
        && callsBc(command)
        && hasExponents(domain)) {
      keys.require("command", "")
          .warn(
              "this command seems to use bc, which misreads a number such as 2.0E-4. Add"
                  + " 'plain-decimals: true', or false if bc sees no variable.");
    }
    return new ExternalSpec(
        command,
        keys.text("version", ""),
        domain,
        restrictions.read(keys.find("constraints").orElse(keys.node())),
        names,
        Senses.of(List.copyOf(maximized.values())).maximized(),
        constraintCount,
        named,
        outputs,
        atZero,
        keys.flag("plain-decimals", false),
        CommandReader.timeout(keys),
        perDesign);
  }

  private static List<String> outputs(YamlMapping keys, Set<String> taken) {
    Set<String> names = new LinkedHashSet<>();
    for (YamlNode item : keys.items("outputs")) {
      String name =
          YamlMapping.ofNamed(item, "the output", PerDesignReader.withSourceKeys("name"))
              .name("cells");
      if (Numbers.parse(name).isPresent()) {
        throw item.error(
            "outputs must list names, such as [cells, seconds]. The values to optimise go under"
                + " 'objectives'.");
      } else if (taken.contains(name) || !names.add(name)) {
        throw item.duplicate(
            "name", name, "Give each variable, objective and output a name of its own.");
      } else if (names.size() > MAX_OUTPUTS) {
        throw item.error(
            "a problem may have " + Numbers.count(MAX_OUTPUTS, "output") + ". Keep fewer.");
      }
    }
    return List.copyOf(names);
  }

  private static boolean callsBc(Command command) {
    return Stream.concat(
            command.words().stream(),
            command.files().values().stream().map(content -> new String(content, ISO_8859_1)))
        .anyMatch(code -> BC.matcher(code).find());
  }

  /** Returns whether a variable may be so small or so large that it is written with an exponent. */
  private static boolean hasExponents(Domain domain) {
    return IntStream.range(0, domain.size())
        .anyMatch(
            i ->
                switch (domain.type(i)) {
                  case REAL ->
                      (domain.lower()[i] < 1e-3 && domain.upper()[i] > -1e-3)
                          || Math.max(-domain.lower()[i], domain.upper()[i]) >= 1e7;
                  case NUMBERS ->
                      domain.at(i).listedNumbers().stream()
                          .anyMatch(value -> Numbers.exact(value).matches(".*[eE].*"));
                  default -> false;
                });
  }

  /** Returns whether each objective is maximised, by its name. Takes a count or a list. */
  private static Map<String, Boolean> objectives(YamlNode node) {
    Map<String, Boolean> maximized = new LinkedHashMap<>();
    if (!node.isList()) {
      if (node.isMap() || Numbers.parse(node.text("objectives")).isEmpty()) {
        throw node.error(
            "objectives must be their number, or a list such as [mass, {name: life, maximize:"
                + " true}].");
      }
      int count = (int) node.whole("objectives", 2, Benchmark.MAX_OBJECTIVES);
      Schema.numbered("f", count).forEach(name -> maximized.put(name, false));
      return maximized;
    }
    List<YamlNode> items = node.items("objectives");
    if (items.size() < 2 || items.size() > Benchmark.MAX_OBJECTIVES) {
      throw node.error(
          "objectives must list 2 to " + Benchmark.MAX_OBJECTIVES + " names, or be their number.");
    }
    for (YamlNode item : items) {
      YamlMapping keys =
          YamlMapping.ofNamed(
              item, "the objective", PerDesignReader.withSourceKeys("name", "maximize"));
      String name = keys.name("mass");
      boolean maximize = keys.flag("maximize", false);
      if (keys.has("maximize")) {
        MisleadingNames.checkSense(name, maximize, item);
      } else if (keys.isEmpty("maximize")) {
        item.warn(
            "maximize has no value, so %s is minimised. Write true or false after it."
                .formatted(Spelling.quote(name)));
      } else {
        MisleadingNames.checkMinimized(name, item);
      }
      if (maximized.put(name, maximize) != null) {
        throw item.duplicate("objective", name, OWN_NAME);
      }
    }
    return maximized;
  }

  /** Returns those that the evaluator computes, and hands the sums to their own reader. */
  private static List<Constraint> constraints(
      List<YamlNode> items, boolean atZero, RestrictionReader restrictions) {
    Set<String> names = new HashSet<>();
    List<Constraint> constraints = new ArrayList<>();
    for (YamlNode item : items) {
      boolean isSum = RestrictionReader.isSum(item);
      Constraint constraint = constraint(item, atZero && !isSum);
      if (!names.add(constraint.name())) {
        throw item.duplicate("constraint", constraint.name(), OWN_NAME);
      } else if (names.size() > MAX_CONSTRAINTS) {
        throw item.error(
            "a problem may have %s. Sum some in the evaluator."
                .formatted(Numbers.count(MAX_CONSTRAINTS, "constraint")));
      } else if (isSum) {
        restrictions.addSum(item, constraint);
      } else {
        constraints.add(constraint);
      }
    }
    return List.copyOf(constraints);
  }

  /** Reads a name, or a set of keys that also gives limits or a target. */
  private static Constraint constraint(YamlNode item, boolean atZero) {
    YamlMapping own = YamlMapping.ofNamed(item, "the constraint", CONSTRAINT_KEYS);
    String name = own.name("stress");
    double least = limit(own, "at-least");
    double most = limit(own, "at-most");
    boolean equality = own.has("equals") || own.has("tolerance");
    if (own.isEmpty("equals") && !equality) {
      item.warn("equals has no value, and is passed over. Write one after it.");
    }
    boolean limited = !Double.isNaN(least) || !Double.isNaN(most);
    if (!limited && equality) {
      double target = VariableReader.bound(own, "equals", "0");
      return Constraint.equalTo(
          name, target, own.real("tolerance", DEFAULT_TOLERANCE, 0, VariableReader.LARGEST_BOUND));
    } else if (!limited) {
      // Under 'feasible-when: zero' the value is a violation, whatever its name compares.
      if (!atZero) {
        MisleadingNames.checkAtMostZero(name, item);
      }
      return Constraint.atMostZero(name);
    } else if (equality) {
      throw item.error(
          "a constraint has either limits, 'at-most' and 'at-least', or a target, 'equals' with its"
              + " 'tolerance'. Remove one kind.");
    } else if (atZero) {
      throw item.error(
          "a limit contradicts 'feasible-when: zero'. Remove that, and give 'equals: 0, tolerance:"
              + " 0' to each constraint that must be zero.");
    } else if (least > most) {
      throw item.error(
          "no value is at least %s and at most %s. Swap the two limits."
              .formatted(Numbers.exact(least), Numbers.exact(most)));
    }
    return Double.isNaN(least)
        ? Constraint.atMost(name, most)
        : Double.isNaN(most)
            ? Constraint.atLeast(name, least)
            : Constraint.between(name, least, most);
  }

  /** Returns NaN if the key is not written. Without a value it must not pass for 'at-most: 0'. */
  private static double limit(YamlMapping constraint, String key) {
    return constraint.isEmpty(key) || constraint.has(key)
        ? VariableReader.bound(constraint, key, "0")
        : Double.NaN;
  }
}
