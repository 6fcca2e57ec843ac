package io.swarmgrid.job.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.process.Command;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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
                  "variables",
                  "bounds",
                  "objectives",
                  "constraints",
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

  private static final int MOST_CONSTRAINTS = 100_000;
  private static final double USUAL_TOLERANCE = 1e-4;
  private static final double LARGEST_BOUND = VariableReader.LARGEST_BOUND;

  /** At the end of a pipe, or with its input redirected. */
  private static final Pattern BC =
      Pattern.compile("\\| *+(?:/usr/bin/)?bc(?= +-| *+[)`>|;\\n]| *+$)|\\bbc(?: +-\\w+)? *+<<");

  private final YamlMapping block;
  private final FileResolver sources;
  private final Consumer<String> warnings;

  ExternalReader(YamlMapping block, FileResolver sources, Consumer<String> warnings) {
    this.warnings = warnings;
    this.block = block;
    this.sources = sources;
  }

  ExternalSpec read() {
    Command command = CommandReader.read(block, sources, warnings);

    List<String> names = new ArrayList<>();
    boolean[] maximized = objectives(names);
    boolean atZero =
        block
            .find("feasible-when")
            .map(node -> node.choice("feasible-when", List.of("at-most-zero", "zero")))
            .equals(Optional.of("zero"));
    boolean listed =
        block.find("constraints").filter(node -> node.isList() || node.isMap()).isPresent();
    List<Constraint> named = listed ? constraints(atZero) : List.of();
    int constraintCount =
        listed ? named.size() : (int) block.whole("constraints", 0, 0, MOST_CONSTRAINTS);
    Domain domain = VariableReader.read(block, names);
    if (block.find("plain-decimals").isEmpty() && callsBc(command) && hasExponents(domain)) {
      warnings.accept(
          block
              .require("command", "")
              .warning(
                  "this command seems to use bc, which misreads a number such as 2.0E-4. Add"
                      + " 'plain-decimals: true', or false if bc sees no variable."));
    }
    return new ExternalSpec(
        command,
        domain,
        List.copyOf(names),
        maximized,
        constraintCount,
        named,
        atZero,
        block.flag("plain-decimals", false),
        CommandReader.timeout(block));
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

  /** A count, or a list of names, each of which may be {@code {name, maximize}}. */
  private boolean[] objectives(List<String> names) {
    YamlNode node = block.require("objectives", "[mass, {name: stiffness, maximize: true}]");
    if (!node.isList() && (node.isMap() || Numbers.parse(node.text("objectives")).isEmpty())) {
      throw node.error(
          "objectives must be their number, or a list such as [mass, {name: life, maximize:"
              + " true}].");
    } else if (!node.isList()) {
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
      Optional<YamlMapping> own =
          Optional.of(item)
              .filter(YamlNode::isMap)
              .map(map -> YamlMapping.of(map, "the objective", List.of("name", "maximize")));
      String name =
          YamlMapping.label(own.map(keys -> keys.require("name", "mass")).orElse(item), "name");
      Optional<YamlNode> sense = own.flatMap(keys -> keys.find("maximize"));
      if (sense.isPresent()) {
        maximized[names.size()] = sense.get().flag("maximize");
        MisleadingNames.checkSense(name, maximized[names.size()], item, warnings);
      } else if (own.filter(keys -> keys.isEmpty("maximize")).isPresent()) {
        warnings.accept(
            item.warning(
                "maximize has no value, so %s is minimised. Write true or false after it."
                    .formatted(Spelling.quote(name))));
      } else {
        MisleadingNames.checkMinimized(name, item, warnings);
      }
      if (names.contains(name)) {
        throw item.error(
            "duplicate objective " + Spelling.quote(name) + ". Give each a name of its own.");
      }
      names.add(name);
    }
    return maximized;
  }

  /** A list of names, each of which may be a set of keys that gives its limits or target. */
  private List<Constraint> constraints(boolean atZero) {
    Map<String, Constraint> constraints = new LinkedHashMap<>();
    for (YamlNode item : block.items("constraints")) {
      Constraint constraint =
          item.isMap()
              ? constraint(item, atZero)
              : withoutLimit(YamlMapping.label(item, "name"), item, atZero);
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

  /** Under {@code feasible-when: zero} the value is a violation, whatever its name compares. */
  private Constraint withoutLimit(String name, YamlNode item, boolean atZero) {
    if (!atZero) {
      MisleadingNames.checkAtMostZero(name, item, warnings);
    }
    return Constraint.atMostZero(name);
  }

  private Constraint constraint(YamlNode item, boolean atZero) {
    YamlMapping own =
        YamlMapping.of(
            item, "the constraint", List.of("name", "at-most", "at-least", "equals", "tolerance"));
    String name = YamlMapping.label(own.require("name", "stress"), "name");
    double least = limit(own, "at-least");
    double most = limit(own, "at-most");
    boolean equality = own.find("equals").isPresent() || own.find("tolerance").isPresent();
    if (own.isEmpty("equals") && !equality) {
      warnings.accept(item.warning("equals has no value, and is passed over. Write one after it."));
    }
    if (Double.isNaN(least) && Double.isNaN(most)) {
      return equality
          ? Constraint.equalTo(
              name,
              own.require("equals", "0").real("equals", -LARGEST_BOUND, LARGEST_BOUND),
              own.real("tolerance", USUAL_TOLERANCE, 0, LARGEST_BOUND))
          : withoutLimit(name, item, atZero);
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
    return constraint.isEmpty(key) || constraint.find(key).isPresent()
        ? constraint.require(key, "0").real(key, -LARGEST_BOUND, LARGEST_BOUND)
        : Double.NaN;
  }
}
