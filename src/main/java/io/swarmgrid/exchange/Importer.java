package io.swarmgrid.exchange;

import io.swarmgrid.api.Solution;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.read.YamlMapping;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.Runner;
import io.swarmgrid.store.Imports;
import io.swarmgrid.store.RunRows;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.store.Table;
import io.swarmgrid.store.Transaction;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.PointReader;
import io.swarmgrid.text.points.RowSet;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Adds the runs in files of fronts to a job's results, under labels. */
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
      @Nullable String experiment,
      @Nullable Integer objectives,
      @Nullable Boolean variablesFirst,
      @Nullable Boolean minimized,
      TableOptions options) {}

  private record Front(
      String label,
      ProblemSpec problem,
      long seed,
      String source,
      @Nullable Long evaluations,
      List<Solution> points,
      List<RunResult.Snapshot> trace) {
    /** The id is a hash of the content. A salt tells apart the same content for another problem. */
    ImportedRun run(String salt) {
      List<double[]> content = new ArrayList<>();
      points.forEach(point -> Collections.addAll(content, point.f(), point.x()));
      for (RunResult.Snapshot step : trace) {
        content.add(new double[] {step.evaluations()});
        Collections.addAll(content, step.front());
      }
      String hash = Digest.of(content.toArray(double[][]::new));
      String text =
          String.join("\n", RunRows.IMPORTED, label, problem.label(), Long.toString(seed), hash);
      return new ImportedRun(
          Digest.of(text + salt),
          label,
          problem.label(),
          problem.objectives(),
          seed,
          problem.identity(),
          trace.stream().map(RunResult.Snapshot::evaluations).toList());
    }
  }

  private final Job job;
  private final Hints hints;
  private final ProblemMatch problems;
  private final Map<List<Object>, Front> fronts = new LinkedHashMap<>();
  private final TableNotices notices = new TableNotices();
  private long dominated;

  /** Reads and checks everything, or throws an {@link InputException}. */
  public Importer(Job job, List<Path> paths, Hints hints) {
    this.job = job;
    this.hints = hints;
    problems = new ProblemMatch(job, hints);
    List<SourceRun> runs = new ArrayList<>();
    List<Schema> schemas = problems.schemas();
    for (Path path : paths) {
      FrontSource.read(path, hints.options, schemas, notices)
          .forEach(source -> runs.addAll(SourceRun.of(source, hints.options.sets())));
    }
    boolean severalLabels = runs.stream().map(SourceRun::label).distinct().count() > 1;
    // Runs that name their seed go first, so that the others take the seeds that are left.
    runs.sort(Comparator.comparing(run -> run.seed().isEmpty()));
    for (SourceRun run : runs) {
      String label =
          hints.label == null
              ? run.label()
              : severalLabels ? hints.label + "-" + run.label() : hints.label;
      if (label.isEmpty()) {
        throw new InputException(
            run.source().table().name() + " needs a label to appear under. Add --label NAME.");
      }
      Optional<ProblemMatch.Fit> fit = problems.of(run);
      if (fit.isPresent()) {
        add(run, YamlMapping.checkLabel("a label", label), fit.get());
      } else {
        notices.warn(run.problem() + " is not a problem of the job, so its fronts were left out.");
      }
    }
    if (fronts.isEmpty()) {
      throw new InputException(
          "no file is for a problem of the job, which has %s. Add --problem NAME, or add the problem to the job."
              .formatted(String.join(", ", problems.labels())));
    } else if (dominated > 0) {
      notices.warn(
          "left out as dominated or repeated within a run: %s. If that is a surprise, check the objectives' signs."
              .formatted(Numbers.count(dominated, "point")));
    }
    new Grid(job, runs()).size(); // Refuses a label that the job uses.
  }

  private void add(SourceRun run, String label, ProblemMatch.Fit fit) {
    ProblemSpec problem = fit.problem();
    LongFunction<List<Object>> key =
        each -> List.of(label, problem.label(), problem.identity(), each);
    long seed = run.seed().orElse(1);
    while (run.seed().isEmpty() && fronts.containsKey(key.apply(seed))) {
      seed++;
    }
    List<Solution> found = solutions(run.source(), fit, run.result());
    List<Solution> points = nondominated(found, problem);
    dominated += found.size() - points.size();
    List<RunResult.Snapshot> trace = new ArrayList<>();
    for (RowSet entry : run.trace()) {
      List<Solution> best = nondominated(solutions(run.source(), fit, entry), problem);
      double[][] f = best.stream().map(Solution::f).toArray(double[][]::new);
      trace.add(new RunResult.Snapshot(entry.evaluations().orElseThrow(), f, new TreeMap<>()));
    }
    OptionalLong spent = run.result().evaluations();
    spent.ifPresent(count -> checkBudget(label, problem, count));
    Long evaluations = spent.isPresent() ? spent.getAsLong() : null;
    Front front =
        new Front(label, problem, seed, run.source().fileName(), evaluations, points, trace);
    if (fronts.put(key.apply(seed), front) != null) {
      throw new InputException(
          "%s is a second run %s of %s on %s. Import each experiment under its own --label."
              .formatted(run.source().table().name(), seed, label, problem.label()));
    }
  }

  /** Returns the feasible points of a set, in the problem's own signs. */
  private List<Solution> solutions(FrontSource source, ProblemMatch.Fit fit, RowSet set) {
    List<Point> points = fit.reader().read(set);
    List<Point> designs =
        source.variables().map(file -> designs(file, fit.problem(), points.size())).orElse(points);
    Senses own = fit.problem().senses();
    Senses written = FileSenses.of(source.table(), points, own, hints.minimized);
    List<Solution> solutions = new ArrayList<>();
    for (Point point : points) {
      double[] x = designs.get(solutions.size()).variables();
      double[] f = point.objectives();
      Solution solution = new Solution(x.length, f.length);
      System.arraycopy(x, 0, solution.x(), 0, x.length);
      Arrays.setAll(
          solution.f(), m -> written.maximized()[m] == own.maximized()[m] ? f[m] : 0.0 - f[m]);
      solutions.add(solution);
    }
    return solutions;
  }

  /** Reads a VAR file, which has numbers even where a problem has words. */
  private static List<Point> designs(TextTable table, ProblemSpec problem, int points) {
    Schema named = Schemas.of(problem);
    List<String> names =
        table.isHeaded() ? named.variables() : Schema.numbered("x", problem.variables());
    Schema numbers =
        new Schema(named.owner(), Schema.Rows.VECTORS, List.of(), names, List.of(), List.of());
    List<Point> designs = new PointReader(table, numbers).readAll();
    if (designs.size() != points) {
      throw table.error(
          1,
          "this file has %s, but its FUN file has %s. Restore or remove it."
              .formatted(Numbers.count(designs.size(), "row"), points));
    }
    return designs;
  }

  private static List<Solution> nondominated(List<Solution> points, ProblemSpec problem) {
    return Points.nondominated(points, point -> problem.senses().flip(point.f()));
  }

  /** Other tools finish their last generation, so a small excess gets no warning. */
  private void checkBudget(String label, ProblemSpec problem, long evaluations) {
    for (long budget : problems.budgets(problem)) {
      if (Math.abs(evaluations - budget) > 0.05 * budget) {
        notices.warn(
            "%s spent %s than the job's %s on %s, so the comparison is not even."
                .formatted(
                    label,
                    evaluations > budget ? "more" : "fewer",
                    Numbers.count(budget, "evaluation"),
                    problem.label()));
      }
    }
  }

  /** Returns the runs that the files hold. */
  public List<ImportedRun> runs() {
    return fronts.values().stream().map(front -> front.run("")).toList();
  }

  /** Returns all that was left out, split or guessed. */
  public List<String> warnings() {
    return notices.list();
  }

  /** Stores and scores the fronts, in place of earlier imports with the same label and problem. */
  public void store(SparkSession spark, StoreWriter writer, Progress progress) throws IOException {
    Map<String, String> stored = Imports.storedProblems(spark, writer.store());
    List<ImportedRun> added = new ArrayList<>();
    List<Object[]> rows = new ArrayList<>();
    for (Front front : fronts.values()) {
      String problem = Imports.describe(front.problem);
      ImportedRun plain = front.run("");
      ImportedRun run =
          stored.getOrDefault(plain.runId(), problem).equals(problem) ? plain : front.run(problem);
      added.add(run);
      if (stored.putIfAbsent(run.runId(), problem) == null) {
        rows.add(
            RunRows.imported(
                run, front.source, front.problem, front.evaluations, front.points, front.trace));
      }
    }
    Function<ImportedRun, List<Object>> group =
        run -> List.of(run.label(), run.problem(), String.valueOf(run.problemIdentity()));
    Set<List<Object>> replaced = added.stream().map(group).collect(Collectors.toSet());
    List<ImportedRun> all = new ArrayList<>(Imports.read(spark, writer.store(), job));
    all.removeIf(run -> replaced.contains(group.apply(run)));
    all.addAll(added);
    Transaction transaction = new Transaction();
    if (!rows.isEmpty()) {
      transaction.add(Table.RUNS, writer.staging().write(Table.RUNS, rows.iterator()));
    }
    new Runner(spark, writer, progress).addImports(job, all, transaction);
  }
}
