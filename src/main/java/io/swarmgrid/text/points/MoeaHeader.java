package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of a MOEA Framework result file. Version 4 gives the numbers of variables and
 * objectives. Version 5 also defines each objective's sense and each constraint.
 *
 * @param maximized null if version 5 defines no objective
 * @param constraints whether each holds at a value
 */
public record MoeaHeader(
    int variables,
    int objectives,
    boolean @Nullable [] maximized,
    List<DoublePredicate> constraints) {
  private static final Pattern PROPERTY = Pattern.compile("#\\h*([\\w.]+)\\h*=\\h*(.*?)[\\h,;]*");

  /** A class, then perhaps a quoted name and numbers in brackets. */
  private static final Pattern DEFINITION =
      Pattern.compile("([\\w.$!]+)(?:\\((?:\\\\?\".*\",?)?([^\"]*)\\))?");

  private static final double DEFAULT_EPSILON = 1e-10;
  private static final int MOST = 100_000;

  private record Property(TextFile file, int line, String name, String value) {
    int count() {
      try {
        return (int) Numbers.whole(name, value, 0, MOST);
      } catch (InputException e) {
        throw file.error(line, String.valueOf(e.getMessage()));
      }
    }

    InputException unknown(String cure) {
      return file.error(
          line,
          "the definition " + Spelling.quote(value) + " is none of MOEA Framework's own. " + cure);
    }
  }

  /** Reads the comments that open a file; empty if they are no such header. */
  static Optional<MoeaHeader> of(TextFile file, List<String> lines) {
    Map<String, Property> header = new HashMap<>();
    for (int i = 0;
        i < lines.size() && (lines.get(i).startsWith("#") || lines.get(i).isBlank());
        i++) {
      Matcher property = PROPERTY.matcher(lines.get(i));
      if (property.matches()) {
        String name = property.group(1);
        header.put(name, new Property(file, i + 1, name, property.group(2)));
      }
    }
    Property objectives = header.getOrDefault("NumberOfObjectives", header.get("Objectives"));
    if (objectives == null || !Cells.isWhole(objectives.value) || objectives.count() == 0) {
      return Optional.empty();
    }
    boolean[] maximized = new boolean[objectives.count()];
    boolean defined = !header.containsKey("NumberOfObjectives"); // Version 4 only minimises.
    for (int m = 0; m < maximized.length; m++) {
      Property definition = header.get("Objective." + (m + 1) + ".Definition");
      defined |= definition != null;
      maximized[m] = definition != null && isMaximized(definition);
    }
    List<DoublePredicate> constraints = new ArrayList<>();
    for (int c = 1; c <= count(header, "Constraints"); c++) {
      Property definition = header.get("Constraint." + c + ".Definition");
      constraints.add(
          definition == null
              ? value -> Math.abs(value) <= DEFAULT_EPSILON
              : constraint(definition));
    }
    return Optional.of(
        new MoeaHeader(
            count(header, "Variables"), maximized.length, defined ? maximized : null, constraints));
  }

  /** Returns the widths of a row, which has all its variables or none, and likewise constraints. */
  List<Integer> widths() {
    int withConstraints = objectives + constraints.size();
    return List.of(variables + withConstraints, withConstraints, objectives);
  }

  /** Returns whether rows have the shape of the fronts that MOEA Framework ships. */
  public boolean lacksAllButObjectives(int width) {
    return width == objectives && variables + constraints.size() > 0;
  }

  /** Returns the sizes, as a message gives them. */
  String sizes() {
    return "%s, %s and %s"
        .formatted(
            Numbers.count(variables, "variable"),
            Numbers.count(objectives, "objective"),
            Numbers.count(constraints.size(), "constraint"));
  }

  private static int count(Map<String, Property> header, String what) {
    Property property = header.getOrDefault("NumberOf" + what, header.get(what));
    return property == null ? 0 : property.count();
  }

  private static boolean isMaximized(Property definition) {
    Matcher parts = DEFINITION.matcher(definition.value);
    if (!parts.matches() || !parts.group(1).matches("M(in|ax)imize")) {
      throw definition.unknown("Write Minimize or Maximize there.");
    }
    return parts.group(1).equals("Maximize");
  }

  /** Within epsilon of a limit counts as on it. */
  private static DoublePredicate constraint(Property definition) {
    String cure = "Write one such as LessThanOrEqual(0.0) there.";
    Matcher parts = DEFINITION.matcher(definition.value);
    if (!parts.matches() || parts.group(2) == null) {
      throw definition.unknown(cure);
    }
    double[] numbers =
        Arrays.stream(parts.group(2).split(",", -1))
            .mapToDouble(
                text ->
                    text.endsWith("Infinity")
                        ? (text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY
                        : Numbers.parse(text).orElseThrow(() -> definition.unknown(cure)))
            .toArray();
    int limits = parts.group(1).matches("Between|Outside") ? 2 : 1;
    if (numbers.length < limits || numbers.length > limits + 1) {
      throw definition.unknown(cure);
    }
    double epsilon = numbers.length > limits ? numbers[limits] : DEFAULT_EPSILON;
    DoublePredicate below = value -> numbers[0] - value > epsilon;
    DoublePredicate above = value -> value - numbers[limits - 1] > epsilon;
    return switch (parts.group(1)) {
      case "LessThan" -> below;
      case "GreaterThan" -> above;
      case "LessThanOrEqual" -> above.negate();
      case "GreaterThanOrEqual" -> below.negate();
      case "Equal", "Between" -> below.or(above).negate();
      case "NotEqual" -> below.or(above);
      case "Outside" -> below.or(above).or(value -> value == numbers[0] || value == numbers[1]);
      default -> throw definition.unknown(cure);
    };
  }
}
