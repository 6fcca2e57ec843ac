package io.swarmgrid.store;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.Continuations;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Signature;
import io.swarmgrid.job.Translation;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.run.evaluation.JournalEntry;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a job makes of the evaluations that a folder holds for its cells: which runs go on
 * from them, and which would set them aside.
 */
public final class Succession {
  /** The cells that share a run, as it would be if it continued nothing. */
  private record Heirs(RunSpec plain, List<Lineage.Entry> cells) {}

  private final Job job;
  private final Lineage lineage;
  private final Plugins plugins;
  private final @Nullable StoreWriter writer;
  private final Map<String, Heirs> heirs = new LinkedHashMap<>();
  private final Set<String> wanted = new HashSet<>();
  private final Map<Lineage.Cell, List<Lineage.Entry>> earlier = new HashMap<>();
  private final Map<String, Continuation> continuations = new HashMap<>();

  /** Why a run's evaluations cannot be continued, though its evaluator is the same. */
  private final Map<String, String> objections = new HashMap<>();

  private final List<String> warnings = new ArrayList<>();
  private long illegal;
  private long spentRuns;

  /** A job with its continued runs, and what its user must be told before any work. */
  public record Plan(Job job, List<String> warnings) {}

  private Succession(Store store, Job job, @Nullable StoreWriter writer) throws IOException {
    this.job = job;
    this.writer = writer;
    lineage = new Lineage(store);
    plugins = Plugins.in(job.jars());
  }

  /** Changes nothing. */
  public static Plan plan(Store store, Job job) throws IOException {
    return of(store, job, null);
  }

  /** Also freezes the continued runs' histories, and records the job's runs. */
  public static Plan record(StoreWriter writer, Job job) throws IOException {
    return of(writer.store(), job, writer);
  }

  private static Plan of(Store store, Job job, @Nullable StoreWriter writer) throws IOException {
    if (job.problems()
        .anyMatch(
            problem ->
                problem.options().evaluated().folder().equals(store.storage().describe("")))) {
      throw new InputException(
          job.origin()
              + ": evaluated names the job's own results folder, which each run would change. Write"
              + " 'continue: true' in its place, or choose another folder with --out.");
    }
    return job.trackedCells() == 0 || job.trackedCells() > Continuations.MAX_CELLS
        ? new Plan(job, List.of())
        : new Succession(store, job, writer).resolve();
  }

  private Plan resolve() throws IOException {
    // The folder's current job may yet be adopted, and this one comes after it.
    int number = lineage.lastJob() + 2;
    job.experiments().forEach(experiment -> addCells(experiment, number));
    Set<Lineage.Cell> continuing =
        wanted.stream()
            .flatMap(id -> heirs(id).cells.stream())
            .map(Lineage.Entry::cell)
            .collect(Collectors.toSet());
    Set<String> recorded =
        lineage.entries.stream().map(Lineage.Entry::runId).collect(Collectors.toSet());
    if (!continuing.isEmpty() || !recorded.containsAll(lineage.journalled)) {
      lineage.adopt((cell, run) -> continuing.contains(cell) || lineage.journalled.contains(run));
    }
    lineage.entries.forEach(
        entry -> earlier.computeIfAbsent(entry.cell(), cell -> new ArrayList<>()).add(entry));
    Map<String, List<Lineage.Entry>> ancestors = new LinkedHashMap<>();
    heirs.keySet().stream()
        .filter(wanted::contains)
        .forEach(id -> ancestors.put(id, ancestorsOrReuse(id)));
    PaidEvaluations.Reader reader =
        new PaidEvaluations.Reader(
            lineage,
            ancestors.values().stream()
                .flatMap(List::stream)
                .map(Lineage.Entry::runId)
                .collect(Collectors.toSet()));
    for (Map.Entry<String, List<Lineage.Entry>> each : ancestors.entrySet()) {
      if (!each.getValue().isEmpty()) {
        freeze(each.getKey(), each.getValue(), reader);
      }
    }
    List<Lineage.Entry> current = new ArrayList<>();
    heirs.forEach(
        (id, own) -> {
          Continuation history = continuations.get(id);
          own.cells.forEach(
              cell ->
                  current.add(
                      history == null
                          ? cell
                          : cell.continuing(own.plain.continuing(history).id(), history)));
        });
    warn(current);
    if (writer != null) {
      Lineage.write(writer, Stream.concat(worthKeeping(current), current.stream()).toList());
    }
    return new Plan(job.continuing(Map.copyOf(continuations)), List.copyOf(warnings));
  }

  private Heirs heirs(String plainId) {
    return Objects.requireNonNull(heirs.get(plainId));
  }

  private void addCells(Experiment experiment, int number) {
    for (ProblemSpec problem : experiment.trackedProblems()) {
      Signature signature = Signature.of(problem);
      for (AlgorithmSpec algorithm : experiment.algorithms()) {
        // Hashing the evaluator's code for each seed would take long.
        String evaluator = Identity.evaluator(experiment.run(algorithm, problem, 0));
        for (int s = 0; s < experiment.seeds().count(); s++) {
          RunSpec run = experiment.run(algorithm, problem, experiment.seeds().get(s));
          String id = run.id();
          Lineage.Cell cell =
              new Lineage.Cell(
                  experiment.name(),
                  algorithm.label(),
                  problem.label(),
                  problem.objectives(),
                  run.seed());
          heirs
              .computeIfAbsent(id, key -> new Heirs(run, new ArrayList<>()))
              .cells
              .add(
                  new Lineage.Entry(
                      number,
                      cell,
                      id,
                      evaluator,
                      problem.options().repeats(),
                      signature,
                      id,
                      null));
          if (experiment.continuations().wanted()) {
            wanted.add(id);
          }
        }
      }
    }
  }

  /**
   * Returns the runs to go on from, oldest first. There are none if the run has nothing but itself
   * to go on from, or if its history was frozen already and nothing has been paid for since.
   */
  private List<Lineage.Entry> ancestorsOrReuse(String plainId) {
    List<Lineage.Entry> cells = heirs(plainId).cells;
    Map<String, Lineage.Entry> runs = new LinkedHashMap<>();
    cells.stream()
        .flatMap(cell -> earlier.getOrDefault(cell.cell(), List.of()).stream())
        .filter(entry -> entry.evaluator().equals(cells.get(0).evaluator()))
        .sorted(Comparator.comparingInt(Lineage.Entry::job))
        .forEach(entry -> runs.put(entry.runId(), entry));
    for (Lineage.Entry run : runs.values()) {
      Continuation history = run.continuation();
      if (history != null
          && run.plainId().equals(plainId)
          && isFrozen(run.runId(), history)
          && runs.values().stream()
              .noneMatch(
                  other -> other.job() > run.job() && lineage.journalled.contains(other.runId()))) {
        continuations.put(plainId, history);
        return List.of();
      }
    }
    return runs.keySet().equals(Set.of(plainId)) ? List.of() : List.copyOf(runs.values());
  }

  private boolean isFrozen(String runId, Continuation history) {
    return lineage.journalled.contains(runId)
        || history.digest().equals(JournalEntry.digest(List.of()));
  }

  private void freeze(String plainId, List<Lineage.Entry> ancestors, PaidEvaluations.Reader reader)
      throws IOException {
    Heirs own = heirs(plainId);
    ProblemSpec problem = own.plain.problem();
    int repeats = problem.options().repeats();
    List<JournalEntry> inherited = new ArrayList<>();
    long spent = 0;
    double seconds = 0;
    boolean fromOthers = false;
    long leftOut = 0;
    try (Problem shape = problem.create(plugins)) {
      for (Lineage.Entry ancestor : ancestors) {
        Translation translation =
            new Translation(ancestor.signature(), own.cells.get(0).signature(), shape, false);
        if (translation.objection().isPresent()) {
          objections.put(ancestor.runId(), translation.objection().get());
          continue;
        }
        PaidEvaluations paid = reader.read(ancestor);
        // What a journal lacks may have come at any time, and is taken to have come first.
        long number = spent + paid.count() - paid.designs().size();
        for (List<JournalEntry> draws : paid.designs()) {
          Optional<double[]> x = translation.design(draws.get(0).x());
          leftOut += x.isEmpty() ? 1 : 0;
          for (int k = 0; k < draws.size() && x.isPresent(); k++) {
            JournalEntry draw = draws.get(k);
            inherited.add(
                new JournalEntry(
                    number * repeats + k + 1,
                    x.get(),
                    translation.outcome(draw.outcome()),
                    draw.started(),
                    draw.millis(),
                    JournalEntry.INHERITED));
          }
          number++;
        }
        spent += paid.count();
        seconds += paid.seconds();
        fromOthers |= paid.count() > 0 && !ancestor.runId().equals(plainId);
      }
    }
    if (!fromOthers) {
      return;
    }
    Continuation history = new Continuation(JournalEntry.digest(inherited), spent, seconds);
    continuations.put(plainId, history);
    illegal += leftOut;
    spentRuns += spent >= own.plain.budget() ? 1 : 0;
    String id = own.plain.continuing(history).id();
    if (writer != null && !isFrozen(id, history)) {
      JournalFiles.inherit(writer.staging(), id, problem.objectives(), inherited);
    }
  }

  private void warn(List<Lineage.Entry> current) throws IOException {
    if (illegal > 0) {
      warnings.add(
          "%s that the runs go on from %s no longer legal, and will be left out, but still count towards 'evaluations'."
              .formatted(Numbers.count(illegal, "evaluation"), illegal == 1 ? "is" : "are"));
    }
    if (spentRuns > 0) {
      warnings.add(
          "%s will evaluate nothing new, since 'evaluations' counts the earlier ones too. Raise it to search further."
              .formatted(Numbers.count(spentRuns, "continued run")));
    }
    warnings.addAll(new SetAside(lineage, wanted, objections).warnings(current));
  }

  /**
   * Of a run without a journal, only the front is stored, which matters only if it was continued.
   */
  private Stream<Lineage.Entry> worthKeeping(List<Lineage.Entry> current) {
    Set<List<Object>> renewed =
        current.stream()
            .map(entry -> List.<Object>of(entry.cell(), entry.runId()))
            .collect(Collectors.toSet());
    Set<Lineage.Cell> continued =
        Stream.concat(lineage.entries.stream(), current.stream())
            .filter(entry -> entry.continuation() != null)
            .map(Lineage.Entry::cell)
            .collect(Collectors.toSet());
    return lineage.entries.stream()
        .filter(entry -> !renewed.contains(List.of(entry.cell(), entry.runId())))
        .filter(
            entry ->
                lineage.journalled.contains(entry.runId()) || continued.contains(entry.cell()));
  }
}
