package io.swarmgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.Duck;
import io.swarmgrid.Fixtures;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.job.run.Costs;
import io.swarmgrid.report.table.Entries;
import io.swarmgrid.runner.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Whole processes, timed from outside. */
final class Processes {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final Path PAPER = Path.of("jobs/fcpso.yaml");

  private final Path scratch;
  private int folders;
  private String lastOutput = "";

  Processes(Path scratch) {
    this.scratch = scratch;
  }

  private Path fresh() {
    return scratch.resolve("results-" + folders++);
  }

  private double seconds(Map<String, String> environment, Object... command) {
    try {
      long start = System.nanoTime();
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
              .redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process process = builder.start();
      lastOutput = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(lastOutput);
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private double ours(Object... args) {
    return seconds(
        Map.of(), Stream.concat(Stream.of("bin/swarmgrid"), Arrays.stream(args)).toArray());
  }

  private double plain(Object... args) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin/java"),
            "@conf/jvm.options",
            "-Xmx2g",
            "-Dlog4j2.configurationFile=conf/log4j2.properties",
            "-cp",
            System.getProperty("java.class.path"),
            Plain.class.getName());
    return seconds(
        Map.of("SPARK_LOCAL_IP", "127.0.0.1"), Stream.concat(java, Arrays.stream(args)).toArray());
  }

  private static double[][] inTurns(DoubleSupplier... contestants) {
    double[][] seconds = new double[contestants.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < contestants.length; i++) {
        seconds[i][round] = contestants[i].getAsDouble();
      }
    }
    return seconds;
  }

  private static void row(String what, double[] ours, String against, double[] theirs) {
    Printout.row(
        what,
        Printout.median(ours),
        against,
        Printout.median(theirs),
        Printout.spread(Printout.ratios(ours, theirs)));
  }

  /** Builds, and makes the class-data archive. */
  private Path warm() {
    Path results = fresh();
    ours("run", "jobs/quickstart.yaml", "--out", results);
    return results;
  }

  void start() {
    Path results = warm();
    String query = "SELECT algorithm, avg(value) FROM results GROUP BY 1 ORDER BY 1";
    Map<String, String> cold = Map.of("SWARMGRID_FAST_START", "off");
    double[][] seconds =
        inTurns(
            () -> ours("sql", results, query),
            () -> seconds(cold, "bin/swarmgrid", "sql", results, query),
            () -> ours("run", "jobs/quickstart.yaml", "--out", fresh()),
            () -> seconds(cold, "bin/swarmgrid", "run", "jobs/quickstart.yaml", "--out", fresh()),
            () -> plain("spark", fresh()));
    Printout.table("Start", "command", "s", "against", "s", "ratio");
    row("sql", seconds[0], "the same, started plainly", seconds[1]);
    row("sql", seconds[0], "a bare Spark program", seconds[4]);
    row("the quickstart, with its report", seconds[2], "the same, started plainly", seconds[3]);
  }

  void paper() {
    warm();
    Path results = fresh();
    double whole = ours("run", PAPER, "--out", results);
    System.out.printf(
        Locale.ROOT,
        "%nThe FCPSO job with its report: %.0f s. %s%n",
        whole,
        lastOutput.lines().filter(line -> line.contains("busy")).findFirst().orElseThrow());
    simulate(results);
    double[][] seconds =
        inTurns(
            () -> ours("run", PAPER, "--out", fresh(), "--no-report"),
            () -> plain("pool", PAPER) + plain("spark", fresh()));
    Printout.table("Whole process", "work", "s", "against", "s", "ratio");
    row(
        "the FCPSO job, --no-report",
        seconds[0],
        "a thread pool, plus a bare Spark program",
        seconds[1]);
  }

  void smpsoCells() throws IOException {
    warm();
    String problems =
        JobReader.read(PAPER).experiments().get(0).problems().stream()
            .map(
                problem ->
                    "{name: %s, objectives: %s}".formatted(problem.label(), problem.objectives()))
            .collect(Collectors.joining(", "));
    Path job =
        Files.writeString(
            scratch.resolve("smpso.yaml"),
            "{algorithms: smpso, problems: ["
                + problems
                + "], scoring: {normalize: false, reference-offset: 1}}");
    int seeds = Integer.getInteger("peer.seeds", 20);
    double theirs = plain("jmetal", job, seeds) * 20 / seeds;
    double[] ours = inTurns(() -> ours("run", job, "--out", fresh(), "--no-report"))[0];
    Printout.table(
        "The FCPSO job's SMPSO cells, whole process",
        "ours with scoring, s",
        "jMetal without, s" + (seeds == 20 ? "" : " (scaled from " + seeds + " seeds)"),
        "times faster");
    Printout.row(
        Printout.median(ours),
        theirs,
        Printout.spread(Printout.ratios(Fixtures.filled(ROUNDS, theirs), ours)));
  }

  void scale() throws IOException {
    warm();
    Printout.table("Tiny runs in a 2 GB heap", "runs", "s", "times the first", "Parquet files");
    double first = 0;
    for (int runs : new int[] {100_000, 1_000_000}) {
      Path job =
          Files.writeString(
              scratch.resolve("tiny.yaml"),
              "{seeds: %s, evaluations: 20, algorithms: {name: [smpso, fcpso], swarm-size: 10, archive-size: 10}, problems: {name: zdt1, variables: 3}, scoring: {indicators: hv}}"
                  .formatted(runs / 2));
      Path results = fresh();
      double seconds = ours("run", job, "--out", results);
      first = first == 0 ? seconds : first;
      Printout.row(
          Duck.query(results, "SELECT count(DISTINCT run_id) FROM {runs}").get(0),
          seconds,
          seconds / first,
          results.resolve("runs").toFile().list().length
              + results.resolve("scores").toFile().list().length);
    }
  }

  private static void simulate(Path results) {
    Map<String, Double> measured = new HashMap<>();
    Duck.query(results, "SELECT run_id, millis FROM {runs}")
        .forEach(
            row ->
                measured.put(row.substring(0, 32), Double.parseDouble(row.substring(33)) / 1000));
    Grid grid = new Grid(JobReader.read(PAPER), List.of());
    Map<String, Double> expected = new TreeMap<>();
    LongStream.range(0, grid.size())
        .mapToObj(grid::cell)
        .forEach(cell -> expected.put(cell.runId(), Costs.ofRun(cell.run())));
    Printout.table(
        "SIMULATED from the measured run times, with 20 ms a task: the share of core time spent"
            + " running",
        "job",
        "2 cores",
        "100 cores",
        "1,000 cores");
    for (int copies : new int[] {1, 100}) {
      double[] planned =
          IntStream.range(0, copies)
              .boxed()
              .flatMap(copy -> expected.values().stream())
              .mapToDouble(cost -> cost)
              .toArray();
      double[] actual =
          IntStream.range(0, copies)
              .boxed()
              .flatMap(copy -> expected.keySet().stream())
              .mapToDouble(measured::get)
              .toArray();
      Stream<Object> fills =
          Stream.of(2, 100, 1000)
              .map(cores -> Schedule.simulate(planned, actual, cores, 0.02))
              .map(
                  fill ->
                      String.format(
                          Locale.ROOT,
                          "%.0f%% (%s s)",
                          100 * fill.busy(),
                          Entries.format(fill.seconds(), 2)));
      Printout.row(Stream.concat(Stream.of("FCPSO at " + 20 * copies + " seeds"), fills).toArray());
    }
  }
}
