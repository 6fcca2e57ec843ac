package io.swarmgrid.exchange;

import io.swarmgrid.api.Solution;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Instance;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.read.Block;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Change;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.Digest;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.PointFile;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Matches files of fronts to a job's problems, and adds them to its results under labels. */
public final class Importer {
  /**
   * What the user says of the files. Each may be absent.
   *
   * @param variablesFirst how rows that hold both objectives and variables are laid out
   * @param minimized whether maximised objectives were stored negated, as jMetal stores them
   */
  public record Hints(
      @Nullable String label,
      @Nullable String problem,
      @Nullable Integer objectives,
      @Nullable Boolean variablesFirst,
      boolean minimized) {}

  private record Front(ImportedRun run, String source, Instance problem, List<Solution> points) {}

  private final Job job;
  private final Hints hints;
  private final List<Instance> problems;
  private final Map<List<Object>, Front> fronts = new LinkedHashMap<>();
  private final Set<String> skipped = new TreeSet<>();

  /** Reads and checks everything, or throws an {@link InputException}. */
  public Importer(Job job, List<FrontSource> sources, Hints hints) {
    this.job = job;
    this.hints = hints;
    problems =
        job.experiments().stream()
            .filter(experiment -> experiment.stop() == null)
            .flatMap(experiment -> experiment.problems().stream())
            .toList();
    boolean severalLabels = sources.stream().map(FrontSource::label).distinct().count() > 1;
    // Files that name their seed go first, so that the others take the seeds that are left.
    for (FrontSource source :
        sources.stream().sorted(Comparator.comparing(each -> each.seed().isEmpty())).toList()) {
      String label =
          hints.label == null
              ? source.label()
              : severalLabels ? hints.label + "-" + source.label() : hints.label;
      if (label.isEmpty()) {
        throw new InputException(
            source.points().name() + " needs a label to appear under. Add --label NAME.");
      }
      problemOf(source)
          .ifPresent(problem -> add(source, Block.checkLabel("a label", label), problem));
    }
    if (fronts.isEmpty()) {
      throw new InputException(
          "no file is for a problem of the job, which has "
              + String.join(", ", labels())
              + ". Add --problem NAME, or add the problem to the job.");
    }
    new Grid(job, runs()).size(); // Refuses a label that the job uses.
  }

  private List<String> labels() {
    return problems.stream().map(Instance::label).distinct().toList();
  }

  private Optional<Instance> problemOf(FrontSource source) {
    String file = source.points().name();
    String typed =
        hints.problem != null
            ? hints.problem
            : source.problem().replaceFirst("-\\d+-objectives$", "");
    if (typed.isEmpty() && labels().size() != 1) {
      throw new InputException(
          file
              + " does not say which problem it is for. Add --problem with one of "
              + String.join(", ", labels())
              + ".");
    }
    Optional<String> label =
        typed.isEmpty()
            ? Optional.of(labels().get(0))
            : labels().stream()
                .filter(
                    known ->
                        Spelling.fold(FileNames.safe(known))
                            .equals(Spelling.fold(FileNames.safe(typed))))
                .findFirst();
    if (label.isEmpty() && hints.problem != null) {
      throw new InputException(Spelling.unknown("problem of the job", typed, labels()));
    } else if (label.isEmpty()) {
      skipped.add(typed);
      return Optional.empty();
    } else if (source.points().sets().isEmpty()) {
      throw new InputException(file, 1, "there are no points in this file. Leave it out.");
    }
    PointFile.Line first = source.points().lines().get(0);
    int width = first.values().length;
    List<Instance> named =
        problems.stream()
            .filter(
                problem ->
                    problem.label().equals(label.get())
                        && (hints.objectives == null || hints.objectives == problem.objectives()))
            .toList();
    return Optional.of(
        named.stream()
            .filter(problem -> width == problem.objectives())
            .findFirst()
            .or(
                () ->
                    named.stream()
                        .filter(
                            problem ->
                                width
                                    == problem.objectives()
                                        + problem.variables()
                                        + (source.fromMoea() ? problem.constraints() : 0))
                        .findFirst())
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        first.number(),
                        "this line has %s, which fits no %s of the job. Give its objectives, or those and all its variables."
                            .formatted(Numbers.count(width, "value"), label.get()))));
  }

  private void add(FrontSource source, String label, Instance problem) {
    List<List<PointFile.Line>> sets =
        source.seed().isPresent() || source.variables().isPresent()
            ? List.of(source.points().lines())
            : source.points().sets();
    for (List<PointFile.Line> set : sets) {
      LongFunction<List<Object>> key =
          seed -> List.of(label, problem.label(), problem.objectives(), seed);
      long seed =
          source
              .seed()
              .orElseGet(
                  () ->
                      LongStream.iterate(1, next -> next + 1)
                          .filter(next -> !fronts.containsKey(key.apply(next)))
                          .findFirst()
                          .orElseThrow());
      List<Solution> points =
          Points.nondominated(
              solutions(source, set, problem), point -> problem.senses().flip(point.f()));
      String content =
          Digest.of(
              points.stream()
                  .flatMap(point -> Stream.of(point.f(), point.x()))
                  .toArray(double[][]::new));
      String id =
          Digest.of(
              String.join(
                  "\n", RunRows.IMPORTED, label, problem.label(), Long.toString(seed), content));
      String name = String.valueOf(Path.of(source.points().name()).getFileName());
      if (fronts.put(
              key.apply(seed),
              new Front(
                  new ImportedRun(
                      id,
                      label,
                      problem.label(),
                      problem.objectives(),
                      seed,
                      problem.identity(),
                      List.of()),
                  name,
                  problem,
                  points))
          != null) {
        throw new InputException(
            "%s is a second run %s of %s on %s. Import each experiment's folder under its own --label."
                .formatted(source.points().name(), seed, label, problem.label()));
      }
    }
  }

  private List<Solution> solutions(
      FrontSource source, List<PointFile.Line> lines, Instance problem) {
    int objectives = problem.objectives();
    boolean wide = lines.get(0).values().length > objectives;
    boolean variablesFirst = wide && variablesFirst(source, lines.get(0), problem);
    List<PointFile.Line> apart = source.variables().map(PointFile::lines).orElse(List.of());
    source.variables().ifPresent(file -> checkVariables(file, lines.size(), problem));
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      double[] values = lines.get(i).values();
      Solution solution =
          new Solution(wide || !apart.isEmpty() ? problem.variables() : 0, objectives);
      double[] f =
          Arrays.copyOfRange(
              values,
              variablesFirst ? problem.variables() : 0,
              (variablesFirst ? problem.variables() : 0) + objectives);
      System.arraycopy(
          hints.minimized ? problem.senses().flip(f) : f, 0, solution.f(), 0, objectives);
      System.arraycopy(
          apart.isEmpty() ? values : apart.get(i).values(),
          wide && !variablesFirst ? objectives : 0,
          solution.x(),
          0,
          solution.x().length);
      // MOEA Framework's rows end with the constraints, which hold at zero.
      if (Arrays.stream(values)
          .skip(objectives + (long) problem.variables())
          .allMatch(violation -> violation == 0)) {
        solutions.add(solution);
      }
    }
    return solutions;
  }

  private boolean variablesFirst(FrontSource source, PointFile.Line first, Instance problem) {
    List<String> header =
        source.points().header().stream().map(name -> name.replaceFirst("^'", "")).toList();
    if (hints.variablesFirst != null) {
      return hints.variablesFirst;
    } else if (source.fromMoea() || header.contains(problem.objectiveNames().get(0))) {
      return source.fromMoea() || !header.get(0).equals(problem.objectiveNames().get(0));
    }
    throw new InputException(
        source.points().name(),
        first.number(),
        "this line holds objectives and variables, in an unknown order. Add --columns fx or"
            + " --columns xf.");
  }

  private static void checkVariables(PointFile file, int points, Instance problem) {
    file.requireWidth(
        problem.variables(),
        "the job's "
            + problem.label()
            + " has "
            + Numbers.count(problem.variables(), "variable")
            + ". Is it the same problem?");
    if (file.lines().size() != points) {
      throw new InputException(
          file.name(),
          1,
          "this file has "
              + Numbers.count(file.lines().size(), "row")
              + ", but its FUN file has "
              + points
              + ". Restore or remove it.");
    }
  }

  /** Returns the runs that the files hold. */
  public List<ImportedRun> runs() {
    return fronts.values().stream().map(Front::run).toList();
  }

  /** Returns the problems that had folders but are not in the job. */
  public Set<String> skipped() {
    return skipped;
  }

  /** Stores and scores the fronts, in place of earlier imports with the same label and problem. */
  public void store(SparkSession spark, StoreWriter writer, Progress progress) throws IOException {
    Function<ImportedRun, List<Object>> group =
        run -> List.of(run.label(), run.problem(), run.objectives());
    Set<List<Object>> replaced = runs().stream().map(group).collect(Collectors.toSet());
    List<ImportedRun> all = new ArrayList<>(Imports.read(spark, writer.store(), job));
    all.removeIf(run -> replaced.contains(group.apply(run)));
    all.addAll(runs());
    Set<String> stored = new HashSet<>();
    writer
        .store()
        .read(spark, Table.RUNS)
        .where("algorithm = '" + RunRows.IMPORTED + "'")
        .select("run_id")
        .collectAsList()
        .forEach(row -> stored.add(row.getString(0)));
    List<Object[]> rows =
        fronts.values().stream()
            .filter(front -> !stored.contains(front.run.runId()))
            .map(front -> RunRows.imported(front.run, front.source, front.problem, front.points))
            .toList();
    Change change =
        rows.isEmpty()
            ? new Change()
            : new Change().add(Table.RUNS, writer.staging().write(Table.RUNS, rows.iterator()));
    new Runner(spark, writer, progress).adopt(job, all, change);
  }
}
