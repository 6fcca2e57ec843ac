package io.swarmgrid.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.api.Variable;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.process.Command;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The corrections of adapters. An adapter has no entry and no parameters, so the facts of its use
 * stand for those. For a Python adapter they come from the text of the command's code. What is
 * found here decides identities, and must never change.
 */
public final class AdapterCorrections {
  private static final String OPTUNA = "run_optuna";
  private static final String PYMOO = "serve_pymoo";
  private static final String JMETAL = "jmetal-constraints";

  private static final Pattern SAMPLER = Pattern.compile("\\b\\w{0,100}Sampler\\b");
  private static final Pattern NOT_A_NUMBER =
      Pattern.compile("vtype\\s*=\\s*[\\w.]*bool|\\b(Binary|Choice)\\(");
  private static final Pattern JMETAL_PROBLEM =
      Pattern.compile(
          "(?:jmetal:|org\\.uma\\.jmetal\\.problem\\.[\\w.]+\\.)((CF|CRE|RCM)\\d+)\\w*");

  static final List<Correction> ALL =
      List.of(
          new Correction(
              OPTUNA,
              2,
              Correction.Spoilt.RUNS,
              "Optuna's genetic samplers may not have bred from the known designs",
              (facts, objectives, constrained) ->
                  facts.containsKey("start") && !namesOnly(facts, "GP|TPE|Random|QMC")),
          new Correction(
              OPTUNA,
              3,
              Correction.Spoilt.RUNS,
              "a failed evaluation or an infinite constraint flattened the model of Optuna's"
                  + " sampler",
              (facts, objectives, constrained) ->
                  (constrained || facts.containsKey("failures"))
                      && !namesOnly(facts, "NSGAIII?|TPE|Random|QMC")),
          new Correction(
              PYMOO,
              4,
              Correction.Spoilt.RUNS,
              "a pymoo problem did not get the types that its vtype or vars declare",
              (facts, objectives, constrained) -> facts.containsKey("typed")),
          new Correction(
              JMETAL,
              5,
              Correction.Spoilt.RUNS,
              "the constraints of a problem of jMetal were read with the wrong sign",
              (facts, objectives, constrained) -> wasMisread(facts)));

  /** What the arguments and scripts of a command mention. */
  private record Mentions(
      boolean optuna, List<String> samplers, boolean pymoo, boolean nonNumbers) {}

  /** The id of every run depends on these, so a command's code is scanned only once. */
  private static final Map<Command, Mentions> SCANNED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private AdapterCorrections() {}

  private static boolean namesOnly(Map<String, String> facts, String samplers) {
    return Stream.of(facts.getOrDefault("samplers", "").split(" ", -1))
        .allMatch(name -> name.matches("(" + samplers + ")Sampler"));
  }

  /** CRE was always reversed, and the others never. Runs of that time have no sign stored. */
  private static boolean wasMisread(Map<String, String> facts) {
    String name = facts.getOrDefault("name", "");
    boolean byRule = "negative".equals(facts.get("broken-sign"));
    return name.startsWith("CRE") ? byRule : name.matches("CF\\d+|RCM0[123]") && !byRule;
  }

  /** Returns the facts of the adapter that an algorithm uses on a problem, by its subject. */
  static Map<String, Map<String, String>> of(AlgorithmSpec algorithm, ProblemSpec problem) {
    Mentions code = algorithm.external() == null ? null : scan(algorithm.external().command());
    if (code == null || !code.optuna) {
      return Map.of();
    }
    List<String> samplers = new ArrayList<>(code.samplers);
    samplers.addAll(samplers(algorithm.component().values().toString()));
    Map<String, String> facts = new HashMap<>(Map.of("samplers", String.join(" ", samplers)));
    if (problem.options().start().length > 0) {
      facts.put("start", "");
    }
    if (problem.options().failureShare() > 0) {
      facts.put("failures", "");
    }
    return Map.of(OPTUNA, facts);
  }

  /** Returns the facts of the adapter that a problem uses, by its subject. */
  static Map<String, Map<String, String>> of(ProblemSpec problem) {
    if (problem.external() == null) {
      return ofProblem(problem.component().name(), problem.component().values());
    }
    Mentions code = scan(problem.external().command());
    return code.pymoo
            && (code.nonNumbers
                || problem.declared().stream().anyMatch(each -> each.type() != Variable.Type.REAL))
        ? Map.of(PYMOO, Map.of("typed", ""))
        : Map.of();
  }

  /** Likewise, from what a stored run says of its problem. That does not include a command. */
  public static Map<String, Map<String, String>> ofProblem(
      String name, Map<String, String> parameters) {
    Matcher known = JMETAL_PROBLEM.matcher(name);
    if (!known.matches()) {
      return Map.of();
    }
    Map<String, String> facts = new HashMap<>(parameters);
    facts.put("name", known.group(1));
    return Map.of(JMETAL, facts);
  }

  /** Returns whether an experiment may use an adapter that was corrected. */
  public static boolean mayBearOn(Experiment experiment) {
    return experiment.problems().stream().anyMatch(problem -> !of(problem).isEmpty())
        || experiment.algorithms().stream()
            .anyMatch(algorithm -> !of(algorithm, experiment.problems().get(0)).isEmpty());
  }

  private static Mentions scan(Command command) {
    return SCANNED.computeIfAbsent(
        command,
        unused -> {
          String code = code(command);
          return new Mentions(
              code.contains(OPTUNA),
              samplers(code),
              code.contains(PYMOO),
              NOT_A_NUMBER.matcher(code).find());
        });
  }

  private static List<String> samplers(String text) {
    return SAMPLER.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Returns a command's arguments and scripts. Its other files may be large. */
  private static String code(Command command) {
    return Stream.concat(
            command.words().stream(),
            command.files().entrySet().stream()
                .filter(file -> isScript(file.getKey(), file.getValue(), command))
                .map(file -> new String(file.getValue(), UTF_8)))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isScript(String name, byte[] content, Command command) {
    return name.endsWith(".py")
        || (content.length > 1 && content[0] == '#' && content[1] == '!')
        || command.words().indexOf(name) == 1;
  }
}
