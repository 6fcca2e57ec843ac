package io.swarmgrid.job.read;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Continuations;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.job.Trace;
import io.swarmgrid.plugin.Packages;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.YamlParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads and checks a job file. */
public final class JobReader {
  /** The largest budget of one run. */
  public static final long MAX_EVALUATIONS = 10_000_000_000L;

  private static final int MAX_EXPERIMENTS = 200;
  private static final List<String> EXPERIMENT_KEYS =
      List.of(
          "name",
          "seeds",
          "evaluations",
          "baseline",
          "algorithms",
          "problems",
          "scoring",
          "stop-at-hv",
          "stop-when",
          "continue",
          "trace",
          "shared-stream",
          "time-limit");
  private static final List<String> JOB_KEYS =
      Stream.concat(
              EXPERIMENT_KEYS.stream(),
              Stream.of("description", "experiments", "plugins", "packages", "report"))
          .toList();

  private final YamlMapping top;
  private final AlgorithmReader algorithmReader;
  private final ProblemReader problemReader;

  private JobReader(YamlMapping top, Plugins plugins, FileResolver sources) {
    this.top = top;
    algorithmReader = new AlgorithmReader(plugins, sources);
    problemReader = new ProblemReader(plugins, sources);
  }

  /** Reads a job file on the local disk. */
  public static Job read(Path file) {
    return read(TextFile.read(file.toString(), YamlParser.SIZE_LIMIT), FileResolver.beside(file));
  }

  /** Reads a job, or throws an {@link InputException}. */
  public static Job read(TextFile file, FileResolver sources) {
    YamlNode root = YamlParser.parse(file);
    if (root.isNull()) {
      throw root.error("the job is empty. It needs algorithms and problems; see docs/jobs.md.");
    }
    YamlMapping top = YamlMapping.of(root, "the job", JOB_KEYS);
    String name = name(top, file);
    List<String> jars = jars(top, sources);
    List<Experiment> experiments = new JobReader(top, Plugins.in(jars), sources).experiments(name);
    Job job =
        new Job(
            name,
            top.text("description", "").strip(),
            experiments,
            ReportReader.read(top, experiments, sources),
            jars,
            file.text(),
            sources.origin(),
            List.copyOf(root.warnings()));
    if (job.trackedCells() > Continuations.MAX_CELLS
        && experiments.stream().anyMatch(each -> each.continuations().wanted())) {
      throw top.error(
          "continue",
          "a job with continue may have %s that keep a journal. Split it."
              .formatted(Numbers.count(Continuations.MAX_CELLS, "run")));
    }
    return job;
  }

  /** Returns the name that a file gives itself, or else the file's own. */
  public static String name(YamlMapping top, TextFile file) {
    return top.find("name")
        .map(node -> YamlMapping.label(node, "name"))
        .orElse(file.name().replaceAll(".*[/\\\\]|\\.ya?ml$", ""));
  }

  /** Returns the local paths of the jars under {@code plugins} and {@code packages}. */
  public static List<String> jars(YamlMapping top, FileResolver sources) {
    List<String> jars = new ArrayList<>();
    for (YamlNode node : top.items("plugins")) {
      String name = node.text("a jar");
      jars.add(node.locating(() -> sources.local(name).toString()));
      node.locating(() -> Plugins.in(jars));
    }
    List<String> packages = new ArrayList<>();
    for (YamlNode node : top.items("packages")) {
      String text = node.text("a package");
      packages.add(node.locating(() -> Packages.checked(text)));
    }
    top.find("packages")
        .ifPresent(node -> jars.addAll(node.locating(() -> sources.packages(packages))));
    return List.copyOf(jars);
  }

  private List<Experiment> experiments(String jobName) {
    List<YamlNode> items = top.items("experiments");
    if (items.isEmpty()) {
      return List.of(experiment(jobName, YamlMapping.empty(top.node(), "the job"), 0));
    } else if (items.size() > MAX_EXPERIMENTS) {
      YamlNode extra = items.get(MAX_EXPERIMENTS);
      throw extra.error("a job may have " + MAX_EXPERIMENTS + " experiments. Split it.");
    }
    Map<String, Experiment> experiments = new LinkedHashMap<>();
    long cells = 0;
    for (YamlNode node : items) {
      YamlMapping own = YamlMapping.of(node, "the experiment", EXPERIMENT_KEYS);
      String name = own.name("first");
      if (experiments.containsKey(name)) {
        throw node.duplicate("experiment", name, "Give each a name of its own.");
      }
      Experiment experiment = experiment(name, own, cells);
      experiments.put(name, experiment);
      cells += experiment.size();
    }
    return List.copyOf(experiments.values());
  }

  /** Takes the keys that the experiment has beside those at the top of the file. */
  private Experiment experiment(String name, YamlMapping own, long cellsBefore) {
    YamlMapping keys = own.over(top);
    List<ProblemReader.Item> problems =
        problemReader.read(keys.require("problems", "[zdt1, dtlz2]"));
    long evaluations = keys.whole("evaluations", 25_000, 1, MAX_EVALUATIONS);
    List<AlgorithmSpec> algorithms =
        algorithmReader.read(keys.require("algorithms", "[smpso, fcpso]"), problems, evaluations);

    Optional<StopRule> stop = keys.find("stop-at-hv").map(MeasureReader::stop);
    problems.forEach(problem -> check(problem, stop.isPresent(), evaluations));
    boolean continues = keys.flag("continue", false);
    if (continues && stop.isPresent()) {
      throw keys.error(
          "continue",
          "stop-at-hv counts the evaluations of a run that starts afresh. Remove it, or continue.");
    }
    for (ProblemReader.Item problem : problems) {
      if (continues
          && problem.spec().options().journaling() == EvaluationOptions.Journaling.NEVER
          && problem.node().field("journal").filter(node -> !node.isNull()).isPresent()) {
        throw problem.node().error("continue goes on from the journal. Remove 'journal: false'.");
      }
    }
    List<String> labels = algorithms.stream().map(AlgorithmSpec::label).toList();
    Experiment experiment =
        new Experiment(
            name,
            keys.flag("shared-stream", false)
                ? algorithms.stream().map(AlgorithmSpec::sharingStream).toList()
                : List.copyOf(algorithms),
            problems.stream()
                .map(ProblemReader.Item::spec)
                .map(spec -> continues ? spec.journalled() : spec)
                .toList(),
            keys.find("seeds").map(JobReader::seeds).orElse(Seeds.upTo(20)),
            evaluations,
            stop.orElse(null),
            keys.find("stop-when").map(MeasureReader::stopWhen).orElse(StopWhen.NEVER),
            new Continuations(continues, Map.of()),
            keys.find("baseline")
                .map(node -> label(node, "baseline", labels))
                .orElse(labels.get(0)),
            scoring(own, stop.isPresent()),
            keys.find("trace")
                .map(node -> MeasureReader.trace(node, evaluations))
                .orElse(Trace.NONE),
            keys.find("time-limit")
                .map(node -> node.seconds("time-limit", 0.001, 1e8))
                .orElse(Double.POSITIVE_INFINITY),
            Corrections.RELEASED);
    long cells = cellsBefore + experiment.size();
    if (cells > Job.MAX_CELLS) {
      throw keys.error(
          "seeds",
          "the job would have %s, past the limit of %s. Use fewer seeds or variants."
              .formatted(Numbers.count(cells, "run"), Numbers.count(Job.MAX_CELLS, "run")));
    }
    return experiment;
  }

  private static void check(ProblemReader.Item problem, boolean stops, long evaluations) {
    YamlNode node = problem.node();
    int known = problem.spec().options().start().length;
    ProblemSpec spec = problem.spec();
    if (!spec.component().builtIn() && !spec.options().remembers()) {
      double designs = Restrictions.of(problem.problem(), Domain.of(problem.problem())).count();
      if (designs < evaluations) {
        node.warn(
            "%s has only %s, and a run has %s. Add 'deterministic: true' to pay for each design once, or 'repeats' if its answers are noisy."
                .formatted(
                    spec.label(),
                    Numbers.count((long) designs, "design"),
                    Numbers.count(evaluations, "evaluation")));
      }
    }
    if (stops && problem.spec().reference() instanceof ReferenceFront.Union) {
      throw node.error(
          "stop-at-hv needs the front of %s in advance. Give it a reference-front file."
              .formatted(problem.spec().label()));
    } else if (known >= evaluations) {
      throw node.field("start")
          .orElse(node)
          .error(
              "evaluating the %s would spend the whole budget. Raise 'evaluations', or keep fewer."
                  .formatted(Numbers.count(known, "known design")));
    }
  }

  /**
   * An experiment's scoring changes only the keys it gives. A stopping rule adds the indicators of
   * effort, such as {@code fe}, to the defaults.
   */
  private Scoring scoring(YamlMapping own, boolean stops) {
    Scoring defaults = Scoring.DEFAULT;
    if (stops) {
      Stream<String> efforts = Indicators.CATALOG.names().stream().filter(Indicators::isEffort);
      defaults = defaults.of(Stream.concat(defaults.indicators().stream(), efforts).toList());
    }
    boolean overridden = own.find("scoring").flatMap(node -> node.field("indicators")).isPresent();
    return MeasureReader.scoring(
        own, MeasureReader.scoring(top, defaults, stops || overridden), stops);
  }

  /** Reads one of some labels, which may be typed as any name of its algorithm. */
  static String label(YamlNode node, String what, Collection<String> labels) {
    String typed = node.text(what);
    return Spelling.match(typed, labels)
        .or(() -> Algorithms.CATALOG.find(typed).map(Entry::name).filter(labels::contains))
        .orElseThrow(() -> node.error(Spelling.unknown(what, typed, labels)));
  }

  /** Reads a count of seeds, a list or a range. */
  private static Seeds seeds(YamlNode node) {
    if (!node.isCollection()) {
      return Seeds.upTo((int) node.whole("seeds", 1, Job.MAX_CELLS));
    }
    SortedSet<Long> seeds = new TreeSet<>();
    for (YamlNode item : Sweep.values(node, "seeds")) {
      if (!seeds.add(item.whole("a seed", 0, Long.MAX_VALUE))) {
        throw item.error("duplicate seed " + item.text("a seed") + ". Keep one of them.");
      }
    }
    return new Seeds(seeds.size(), seeds.stream().mapToLong(Long::longValue).toArray());
  }
}
