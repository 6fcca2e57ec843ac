package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.front.PositionSample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Says where a job alters a built-in problem. Labels seldom show that, and such figures must not be
 * taken for those of the true problem.
 */
public final class ProblemAlterations {
  private static final int MAX_NAMED = 8;
  private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,4}$");

  /** The clauses that hold for each altered problem, by its {@link NamedRow#problemKey}. */
  private final Map<List<String>, List<String>> clauses = new HashMap<>();

  /** Takes the rows of {@code report/origins}. */
  public ProblemAlterations(RowList origins) {
    for (NamedRow origin : origins) {
      String name = origin.text("name");
      List<String> own =
          Problems.CATALOG.names().contains(name)
              ? clauses(name, origin.texts("parameters"))
              : List.of();
      if (!own.isEmpty()) {
        clauses.put(origin.problemKey(), own);
      }
    }
  }

  private static List<String> clauses(String name, Map<String, String> parameters) {
    List<String> clauses = new ArrayList<>();
    if (parameters.containsKey("upper")) {
      clauses.add(
          "no variable may exceed %s, which puts most of the front out of reach"
              .formatted(parameters.get("upper")));
    }
    if (!parameters.getOrDefault("shift", "0").equals("0")) {
      clauses.add("the optimum is moved");
    }
    if (name.equals("zdt6") && "false".equals(parameters.get("bias"))) {
      clauses.add("the first objective is simply x1");
    }
    if ("false".equals(parameters.get(Cosine.PARAMETER)) && takesCosine(name)) {
      clauses.add("cos(pi/2) is 6e-17, as in other tools, and not 0");
    }
    if (!parameters.getOrDefault(PositionSample.PARAMETER, "0").equals("0")) {
      clauses.add("the reference front is an uneven sample, which may miss much of the true one");
    }
    return clauses;
  }

  private static boolean takesCosine(String name) {
    return !Problems.CATALOG
        .get(name)
        .configure(Map.of(Cosine.PARAMETER, "false"))
        .changed()
        .isEmpty();
  }

  /** Returns the experiments that have an altered problem. */
  public Set<String> experiments() {
    return clauses.keySet().stream().map(key -> key.get(0)).collect(Collectors.toSet());
  }

  /** Says whether the problems of some cells are the true ones; empty if all of the job's are. */
  public String of(RowList cells) {
    if (clauses.isEmpty()) {
      return "";
    }
    RowList problems = new RowList(cells.groups(NamedRow::problemKey).map(own -> own.get(0)));
    List<String> all =
        problems.stream().flatMap(row -> clausesOf(row).stream()).distinct().toList();
    if (all.isEmpty()) {
      return "These are the true problems, as their definitions give them.";
    }
    StringJoiner text = new StringJoiner(" ");
    text.add(
        problems.all(problem -> clauses.containsKey(problem.problemKey()))
            ? "These are altered problems, not the true ones."
            : "Some of these are altered problems, not the true ones.");
    for (String clause : all) {
      RowList some = problems.where(problem -> clausesOf(problem).contains(clause));
      text.add("In %s, %s.".formatted(names(some, problems), clause));
    }
    return text.toString();
  }

  private List<String> clausesOf(NamedRow problem) {
    return clauses.getOrDefault(problem.problemKey(), List.of());
  }

  /** Names the numbers of objectives only where a label also occurs with others. */
  private static String names(RowList some, RowList all) {
    if (some.size() == all.size() && all.size() > 1) {
      return "all of them";
    }
    Map<String, List<String>> bySizes = new LinkedHashMap<>();
    for (String label : some.distinct("problem")) {
      RowList own = some.where("problem", label);
      String sizes =
          own.size() == all.where("problem", label).size()
              ? ""
              : " with " + String.join(" or ", own.distinct("objectives")) + " objectives";
      bySizes.computeIfAbsent(sizes, key -> new ArrayList<>()).add(label);
    }
    return bySizes.entrySet().stream()
        .map(group -> ranges(group.getValue()) + group.getKey())
        .collect(Collectors.joining(", and in "));
  }

  /** Writes wfg1, wfg2, wfg3 as "wfg1 to wfg3". */
  private static String ranges(List<String> labels) {
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < labels.size(); from = to + 1) {
      to = from;
      while (to + 1 < labels.size() && labels.get(to + 1).equals(next(labels.get(to)))) {
        to++;
      }
      to = to - from < 2 ? from : to;
      names.add(labels.get(from) + (to == from ? "" : " to " + labels.get(to)));
    }
    return String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
        + (names.size() > MAX_NAMED ? " and others" : "");
  }

  private static String next(String label) {
    return LAST_NUMBER
        .matcher(label)
        .replaceFirst(number -> Integer.toString(Integer.parseInt(number.group()) + 1));
  }
}
