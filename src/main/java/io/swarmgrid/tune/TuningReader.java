package io.swarmgrid.tune;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Continuations;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.job.Trace;
import io.swarmgrid.job.plan.ReportPlan;
import io.swarmgrid.job.read.AlgorithmReader;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.job.read.MeasureReader;
import io.swarmgrid.job.read.ProblemReader;
import io.swarmgrid.job.read.YamlMapping;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.text.Json;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.YamlParser;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and checks a tuning file. */
public final class TuningReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "description",
          "plugins",
          "packages",
          "algorithm",
          "space",
          "problems",
          "test-problems",
          "test-seeds",
          "evaluations",
          "scoring",
          "time-limit",
          "budget",
          "seed",
          "method",
          "compare-by");
  private static final int MIN_BUDGET = 60;
  private static final int MAX_BUDGET = 10_000_000;

  private static final int MAX_RUN_BUDGETS = 10;

  private TuningReader() {}

  /** Reads a tuning file, or throws an {@link InputException}. */
  public static Tuning read(TextFile file, FileResolver sources) {
    YamlMapping top = YamlMapping.of(YamlParser.parse(file), "the tuning file", KEYS);
    List<String> jars = JobReader.jars(top, sources);
    Plugins plugins = Plugins.in(jars);
    ProblemReader reader = new ProblemReader(plugins, sources);
    List<ProblemReader.Item> training = reader.read(top.require("problems", "[zdt1, dtlz2]"));
    List<ProblemReader.Item> test = top.find("test-problems").map(reader::read).orElse(training);
    List<ProblemReader.Item> all = Stream.concat(training.stream(), test.stream()).toList();

    YamlNode algorithm = top.require("algorithm", "smpso");
    List<Long> budgets =
        top.find("evaluations").map(TuningReader::budgets).orElse(List.of(25_000L));
    long evaluations = Collections.max(budgets);
    List<AlgorithmSpec> named =
        new AlgorithmReader(plugins, sources).read(algorithm, all, evaluations);
    if (named.size() > 1) {
      throw algorithm.error(
          "algorithm must be one algorithm, with one value for each fixed parameter. Put what"
              + " varies under 'space'.");
    }
    AlgorithmSpec untuned = named.get(0).relabelled("untuned");
    OptimiserSpec command = untuned.external();
    String name = untuned.component().name();
    Entry<Algorithm> entry =
        command == null
            ? ComponentRegistry.ofAlgorithms(plugins).find(name).entry()
            : command.entry(name);
    YamlNode dimensions = top.require("space", "{inertia: {from: 0, to: 1}}");
    List<Problem> problems = all.stream().map(ProblemReader.Item::problem).toList();
    ParameterSpace space = new SpaceReader(entry, untuned).read(dimensions, problems);

    Scoring scoring = MeasureReader.scoring(top, Scoring.DEFAULT.of(List.of("hv")), false);
    check(training, top.has("test-problems") ? test : List.of(), scoring);
    Experiment tested =
        new Experiment(
            "test",
            List.of(untuned),
            specs(test),
            Seeds.upTo((int) top.whole("test-seeds", 20, 1, Tuning.FIRST_TRAINING_SEED - 1)),
            evaluations,
            null,
            StopWhen.NEVER,
            Continuations.NONE,
            untuned.label(),
            scoring,
            Trace.NONE,
            top.find("time-limit")
                .map(node -> node.seconds("time-limit", 0.001, 1e8))
                .orElse(Double.POSITIVE_INFINITY),
            Corrections.RELEASED);
    Job job =
        new Job(
            JobReader.name(top, file),
            top.text("description", "").strip(),
            List.of(tested),
            ReportPlan.DEFAULT,
            jars,
            file.text(),
            sources.origin(),
            List.copyOf(top.node().warnings()));
    return new Tuning(
        job,
        space,
        command == null ? Map.of() : commandKeys(algorithm.items("algorithm").get(0)),
        tested.with("training", tested.algorithms(), specs(training), tested.seeds(), evaluations),
        budgets,
        top.require("budget", "2000").whole("budget", MIN_BUDGET, MAX_BUDGET),
        top.whole("seed", 1, 0, Long.MAX_VALUE),
        top.choice("method", "racing", "random").equals("racing"),
        top.choice("compare-by", "rank", "ratio").equals("rank"));
  }

  private static List<Long> budgets(YamlNode node) {
    List<Long> budgets =
        node.items("evaluations").stream()
            .map(item -> item.whole("evaluations", 1, JobReader.MAX_EVALUATIONS))
            .toList();
    if (budgets.size() > MAX_RUN_BUDGETS || new HashSet<>(budgets).size() < budgets.size()) {
      throw node.error(
          "evaluations must be one number, or a list of up to %s different ones, such as [1000, 25000]."
              .formatted(MAX_RUN_BUDGETS));
    }
    return budgets;
  }

  /** Returns what an item says of its command, each value as one line of YAML. */
  private static Map<String, String> commandKeys(YamlNode item) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (var field : item.fields("algorithm").entrySet()) {
      String key = field.getKey();
      YamlNode value = field.getValue();
      if (!value.isNull()
          && Spelling.match(key, List.of("name", "label", "parameters")).isEmpty()) {
        List<String> words = value.items(key).stream().map(word -> word.text(key)).toList();
        keys.put(key, Json.value(value.isList() ? words : words.get(0)));
      }
    }
    return keys;
  }

  private static List<ProblemSpec> specs(List<ProblemReader.Item> problems) {
    return problems.stream().map(ProblemReader.Item::spec).toList();
  }

  private static void check(
      List<ProblemReader.Item> training, List<ProblemReader.Item> test, Scoring scoring) {
    Set<String> seen =
        specs(training).stream().map(ProblemSpec::identity).collect(Collectors.toSet());
    for (ProblemReader.Item problem : test) {
      YamlNode item = problem.node();
      if (seen.contains(problem.spec().identity())) {
        throw item.error(
            "%s is a training problem too. Remove it from one list, or leave out test-problems to test on new seeds alone."
                .formatted(problem.spec().label()));
      }
    }
    Indicator.Needs needs = Indicators.CATALOG.get(scoring.indicators().get(0)).needs();
    for (ProblemReader.Item problem : training) {
      YamlNode item = problem.node();
      // A fixed scale is all that the hypervolume needs.
      if (problem.spec().reference() instanceof ReferenceFront.Union union
          && (union.scale().length == 0 || needs == Indicator.Needs.REFERENCE_FRONT)) {
        throw item.error(
            "tuning needs the front of %s in advance, so that scores stay comparable. Give it a reference-front file."
                .formatted(problem.spec().label()));
      }
    }
  }
}
