package io.swarmgrid.store;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.job.Continuation;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Signature;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Json;
import io.swarmgrid.text.points.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * The runs that the cells of a folder's jobs have had, with what their evaluations mean. The grid
 * tells only of the current job, and a run's id of nothing. This is read without Spark.
 */
final class Lineage {
  /** A place in the tables. */
  record Cell(String experiment, String algorithm, String problem, int objectives, long seed) {
    static Cell of(Object[] row, int from) {
      return new Cell(
          (String) row[from],
          (String) row[from + 1],
          (String) row[from + 2],
          (int) row[from + 3],
          (long) row[from + 4]);
    }
  }

  /**
   * A run that a cell has had.
   *
   * @param job the last of the folder's jobs in which it had it, counted from 1
   * @param evaluator its {@link Identity#evaluator}; empty if that is unknown, as its limits are
   *     then
   * @param plainId the id that it would have if it continued nothing
   */
  record Entry(
      int job,
      Cell cell,
      String runId,
      String evaluator,
      int repeats,
      Signature signature,
      String plainId,
      @Nullable Continuation continuation) {
    static Entry of(int job, Cell cell, RunSpec plain, Signature signature) {
      String id = plain.id();
      return new Entry(
          job,
          cell,
          id,
          Identity.evaluator(plain),
          plain.problem().options().repeats(),
          signature,
          id,
          null);
    }

    Entry continuing(String id, Continuation earlier) {
      return new Entry(job, cell, id, evaluator, repeats, signature, plainId, earlier);
    }
  }

  private static final List<String> GRID_COLUMNS =
      List.of("experiment", "algorithm", "problem", "objectives", "seed", "run_id");

  final Store store;

  /** The ids of the runs that have a journal. */
  final Set<String> journalled;

  /** Oldest first. */
  final List<Entry> entries = new ArrayList<>();

  Lineage(Store store) throws IOException {
    this.store = store;
    journalled = JournalFiles.runsIn(store.storage());
    Map<String, Signature> signatures = new HashMap<>();
    RowReader.all(store, Table.SIGNATURES)
        .forEach(row -> signatures.put((String) row[0], signature(row)));
    for (Object[] row : RowReader.all(store, Table.LINEAGE)) {
      Signature signature = signatures.get((String) row[9]);
      if (signature != null) { // Repair may have taken it away.
        entries.add(
            new Entry(
                (int) row[0],
                Cell.of(row, 1),
                (String) row[6],
                (String) row[7],
                (int) row[8],
                signature,
                (String) row[10],
                row[12] == null
                    ? null
                    : new Continuation((String) row[12], (long) row[11], (double) row[13])));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::job));
  }

  /** Returns the number of the last job that is recorded. */
  int lastJob() {
    return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).job;
  }

  /**
   * Adds some runs of the folder's current job that are not recorded, since an earlier release made
   * them or they kept no journal. Their job is read again, and where a run's id comes out as it is
   * stored, its evaluator is still the same.
   */
  void adopt(BiPredicate<Cell, String> wanted) throws IOException {
    Set<List<Object>> recorded =
        entries.stream()
            .map(entry -> List.<Object>of(entry.cell, entry.runId))
            .collect(Collectors.toSet());
    Map<Cell, String> strangers = new LinkedHashMap<>();
    RowReader.read(
        store,
        Table.GRID,
        GRID_COLUMNS,
        row -> {
          if (wanted.test(Cell.of(row, 0), (String) row[5])
              && !recorded.contains(List.of(Cell.of(row, 0), row[5]))) {
            strangers.put(Cell.of(row, 0), (String) row[5]);
          }
        });
    if (strangers.isEmpty()) {
      return;
    }
    int job = lastJob() + 1;
    Optional<Job> former = formerJob();
    Map<List<Object>, Signature> named = namedSignatures();
    IdentityHashMap<ProblemSpec, Signature> signatures = new IdentityHashMap<>();
    strangers.forEach(
        (cell, id) -> {
          RunSpec run =
              former
                  .flatMap(each -> find(each, cell))
                  .filter(found -> found.id().equals(id))
                  .orElse(null);
          Signature signature = named.get(List.of(cell.experiment, cell.problem, cell.objectives));
          if (run != null) {
            entries.add(
                Entry.of(job, cell, run, signatures.computeIfAbsent(run.problem(), Signature::of)));
          } else if (signature != null) {
            entries.add(new Entry(job, cell, id, "", 1, signature, id, null));
          }
        });
  }

  private Optional<Job> formerJob() throws IOException {
    try {
      return Optional.of(JobFiles.storedIn(store.storage(), false));
    } catch (InputException e) {
      return Optional.empty(); // A file that it names is gone.
    }
  }

  private static Optional<RunSpec> find(Job job, Cell cell) {
    return job.experiments().stream()
        .filter(experiment -> experiment.name().equals(cell.experiment))
        .flatMap(
            experiment ->
                experiment.algorithms().stream()
                    .filter(algorithm -> algorithm.label().equals(cell.algorithm))
                    .flatMap(
                        algorithm ->
                            experiment.problems().stream()
                                .filter(
                                    problem ->
                                        problem.label().equals(cell.problem)
                                            && problem.objectives() == cell.objectives)
                                .map(problem -> experiment.run(algorithm, problem, cell.seed))))
        .findFirst();
  }

  /** Returns what the current job's tables tell of each problem, which is all but its limits. */
  private Map<List<Object>, Signature> namedSignatures() throws IOException {
    Map<List<Object>, Object[]> names = new HashMap<>();
    RowReader.all(store, Table.NAMES)
        .forEach(row -> names.put(List.of(row[0], row[1], row[2]), row));
    Map<List<Object>, Signature> signatures = new HashMap<>();
    RowReader.read(
        store,
        Table.INSTANCES,
        List.of("experiment", "problem", "objectives", "variables", "objective_names"),
        row -> {
          List<Object> key = List.of(row[0], row[1], row[2]);
          Object[] own = names.getOrDefault(key, new Object[Table.NAMES.schema().size()]);
          List<String> variables =
              own[3] == null ? Schema.numbered("x", (int) row[3]) : RowReader.list(own[3]);
          signatures.put(
              key,
              new Signature(
                  RowReader.list(row[4]),
                  variables,
                  words(own[4], variables.size()),
                  RowReader.<String>list(own[5]).stream().map(Constraint::atMostZero).toList(),
                  RowReader.list(own[6]),
                  List.of()));
        });
    return signatures;
  }

  private static List<List<String>> words(@Nullable Object stored, int variables) {
    List<Object> words = RowReader.list(stored);
    return IntStream.range(0, variables)
        .mapToObj(i -> RowReader.<String>list(i < words.size() ? words.get(i) : null))
        .toList();
  }

  private static Signature signature(Object[] row) {
    List<String> variables = RowReader.list(row[2]);
    List<String> constraints = RowReader.list(row[4]);
    List<double[]> limits = RowReader.list(row[5]);
    return new Signature(
        RowReader.list(row[1]),
        variables,
        words(row[3], variables.size()),
        IntStream.range(0, constraints.size())
            .mapToObj(c -> Signature.constraint(constraints.get(c), limits.get(c)))
            .toList(),
        RowReader.list(row[6]),
        RowReader.list(row[7]));
  }

  private static Object[] row(Signature signature) {
    Object[] parts =
        Rows.of(
            signature.objectives(),
            signature.variables(),
            signature.words(),
            signature.constraints().stream().map(Constraint::name).toList(),
            signature.constraints().stream().map(Signature::limits).toList(),
            signature.outputs(),
            signature.sources());
    List<Object> text = new ArrayList<>(Arrays.asList(parts));
    text.set(
        4,
        Digest.of(
            signature.constraints().stream().map(Signature::limits).toArray(double[][]::new)));
    return ArrayUtils.insert(0, parts, Digest.of(Json.value(text)));
  }

  /** Makes some entries all that the folder records. */
  static void write(StoreWriter writer, List<Entry> entries) throws IOException {
    IdentityHashMap<Signature, Object[]> signatures = new IdentityHashMap<>();
    Map<Object, Object[]> distinct = new LinkedHashMap<>();
    List<Object[]> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Object[] signature = signatures.computeIfAbsent(entry.signature, Lineage::row);
      distinct.put(signature[0], signature);
      Cell cell = entry.cell;
      Continuation earlier = entry.continuation;
      rows.add(
          Rows.of(
              entry.job,
              cell.experiment,
              cell.algorithm,
              cell.problem,
              cell.objectives,
              cell.seed,
              entry.runId,
              entry.evaluator,
              entry.repeats,
              signature[0],
              entry.plainId,
              earlier == null ? null : earlier.evaluations(),
              earlier == null ? null : earlier.digest(),
              earlier == null ? null : earlier.seconds()));
    }
    Transaction transaction =
        writer.replace(new Transaction(), Table.SIGNATURES, List.copyOf(distinct.values()));
    writer.commit(writer.replace(transaction, Table.LINEAGE, rows));
  }
}
