package io.swarmgrid.job.read;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Corrections;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Seeds;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.job.Trace;
import io.swarmgrid.plugin.Packages;
import io.swarmgrid.plugin.Plugins;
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
  public static final long MOST_EVALUATIONS = 10_000_000_000L;

  private static final int MOST_EXPERIMENTS = 200;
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
    JobReader reader = new JobReader(top, Plugins.in(jars), sources);
    List<Experiment> experiments = reader.experiments(name);

    return new Job(
        name,
        top.text("description", "").strip(),
        experiments,
        new ReportReader(top.find("report"), experiments).read(sources),
        jars,
        file.text(),
        sources.origin(),
        Stream.concat(
                reader.problemReader.warnings().stream(),
                reader.algorithmReader.warnings().stream())
            .toList());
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
    List<YamlNode> blocks = top.items("experiments");
    if (blocks.isEmpty()) {
      return List.of(experiment(jobName, top, Optional.empty(), 0));
    } else if (blocks.size() > MOST_EXPERIMENTS) {
      throw blocks
          .get(MOST_EXPERIMENTS)
          .error("a job may have " + MOST_EXPERIMENTS + " experiments. Split it.");
    }
    Map<String, Experiment> experiments = new LinkedHashMap<>();
    long cells = 0;
    for (YamlNode node : blocks) {
      YamlMapping own = YamlMapping.of(node, "the experiment", EXPERIMENT_KEYS);
      String name = YamlMapping.label(own.require("name", "first"), "name");
      if (experiments.containsKey(name)) {
        throw node.error(
            "duplicate experiment " + Spelling.quote(name) + ". Give each a name of its own.");
      }
      Experiment experiment = experiment(name, own.over(top), own.find("scoring"), cells);
      experiments.put(name, experiment);
      cells += experiment.size();
    }
    return List.copyOf(experiments.values());
  }

  private Experiment experiment(
      String name, YamlMapping block, Optional<YamlNode> ownScoring, long cellsBefore) {
    List<ProblemReader.Read> problems =
        problemReader.read(block.require("problems", "[zdt1, dtlz2]"));
    long evaluations = block.whole("evaluations", 25_000, 1, MOST_EVALUATIONS);
    List<AlgorithmSpec> algorithms =
        algorithmReader.read(block.require("algorithms", "[smpso, fcpso]"), problems, evaluations);

    Optional<StopRule> stop = block.find("stop-at-hv").map(MeasureReader::stop);
    for (ProblemReader.Read problem : problems) {
      if (stop.isPresent() && problem.instance().reference() instanceof ReferenceFront.Union) {
        throw problem
            .node()
            .error(
                "stop-at-hv needs the front of "
                    + problem.instance().label()
                    + " in advance. Give it a reference-front file.");
      }
      int known = problem.instance().options().start().length;
      if (known >= evaluations) {
        throw Sweep.field(problem.node(), "start")
            .orElse(problem.node())
            .error(
                "evaluating the %s would spend the whole budget. Raise 'evaluations', or keep fewer."
                    .formatted(Numbers.count(known, "known design")));
      }
    }
    Experiment experiment =
        new Experiment(
            name,
            block.flag("shared-stream", false)
                ? algorithms.stream().map(AlgorithmSpec::sharingStream).toList()
                : List.copyOf(algorithms),
            problems.stream().map(ProblemReader.Read::instance).toList(),
            block.find("seeds").map(JobReader::seeds).orElse(Seeds.upTo(20)),
            evaluations,
            stop.orElse(null),
            baseline(block, algorithms),
            scoring(ownScoring, stop.isPresent()),
            block
                .find("trace")
                .map(node -> MeasureReader.trace(node, evaluations))
                .orElse(Trace.NONE),
            block
                .find("time-limit")
                .map(node -> node.real("time-limit, in seconds,", 0.001, 1e8))
                .orElse(Double.POSITIVE_INFINITY),
            Corrections.RELEASED);
    if (cellsBefore + experiment.size() > Job.MOST_CELLS) {
      throw block
          .find("seeds")
          .orElse(block.node())
          .error(
              "the job would have %s, past the limit of %s. Use fewer seeds or variants."
                  .formatted(
                      Numbers.count(cellsBefore + experiment.size(), "run"),
                      Numbers.count(Job.MOST_CELLS, "run")));
    }
    return experiment;
  }

  /**
   * An experiment's scoring changes only the keys it gives. A stopping rule brings the efforts with
   * it.
   */
  private Scoring scoring(Optional<YamlNode> own, boolean stops) {
    Scoring usual = Scoring.DEFAULT;
    if (stops) {
      Stream<String> efforts = Indicators.CATALOG.names().stream().filter(Indicators::isEffort);
      usual = usual.of(Stream.concat(usual.indicators().stream(), efforts).toList());
    }
    boolean overridden = own.flatMap(node -> Sweep.field(node, "indicators")).isPresent();
    return MeasureReader.scoring(
        own, MeasureReader.scoring(top.find("scoring"), usual, stops || overridden), stops);
  }

  private static String baseline(YamlMapping block, List<AlgorithmSpec> algorithms) {
    List<String> labels = algorithms.stream().map(AlgorithmSpec::label).toList();
    return block
        .find("baseline")
        .map(node -> label(node, "baseline", labels))
        .orElse(labels.get(0));
  }

  /** Reads one of some labels, which may be typed as any name of its algorithm. */
  static String label(YamlNode node, String what, Collection<String> labels) {
    String typed = node.text(what);
    return Spelling.match(typed, labels)
        .or(() -> Algorithms.CATALOG.find(typed).map(Entry::name).filter(labels::contains))
        .orElseThrow(() -> node.error(Spelling.unknown(what, typed, labels)));
  }

  /** Reads a count of seeds, a list or a range. */
  public static Seeds seeds(YamlNode node) {
    if (!node.isList() && !node.isMap()) {
      return Seeds.upTo((int) node.whole("seeds", 1, Job.MOST_CELLS));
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
