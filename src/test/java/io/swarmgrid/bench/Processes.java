package io.swarmgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.Duck;
import io.swarmgrid.Packaged;
import io.swarmgrid.job.read.JobReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole processes, timed from outside. */
final class Processes {
  private static final Path PAPER = Path.of("jobs/fcpso.yaml");

  private final Path scratch;
  private int folders;
  private String lastOutput = "";

  /** The seconds after which the last process first showed its progress line. */
  private double lastStart;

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
      StringBuilder output = new StringBuilder();
      lastStart = Double.NaN;
      try (BufferedReader lines = process.inputReader(UTF_8)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          output.append(line).append('\n');
          if (line.startsWith("Running") && Double.isNaN(lastStart)) {
            lastStart = (System.nanoTime() - start) / 1e9;
          }
        }
      }
      lastOutput = output.toString();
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

  /** Work that is not a start gets the huge pages that the launcher gives ours. */
  private double plain(Object... args) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin/java"),
            "@conf/jvm.options",
            "-Xmx2g",
            "-XX:" + (args[0].equals("spark") ? "-" : "+") + "UseTransparentHugePages",
            "-Dlog4j2.configurationFile=conf/log4j2.properties",
            "-cp",
            System.getProperty("java.class.path"),
            Plain.class.getName());
    return seconds(
        Map.of("SPARK_LOCAL_IP", "127.0.0.1"), Stream.concat(java, Arrays.stream(args)).toArray());
  }

  private static double[][] inTurns(DoubleSupplier... contestants) {
    double[][] seconds = new double[contestants.length][Timing.ROUNDS];
    for (int round = 0; round < Timing.ROUNDS; round++) {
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
    quickstart(Map.of(), results);
    Packaged.awaitArchive(Path.of("target/launcher"));
    return results;
  }

  private double quickstart(Map<String, String> environment, Path results) {
    return seconds(environment, "bin/swarmgrid", "run", "jobs/quickstart.yaml", "--out", results);
  }

  void start() {
    Path results = warm();
    String query = "SELECT algorithm, avg(value) FROM results GROUP BY 1 ORDER BY 1";
    Map<String, String> off = Map.of("SWARMGRID_FAST_START", "off");
    Map<String, String> archiveAlone =
        Map.of("SWARMGRID_JAVA_OPTS", "-XX:TieredStopAtLevel=4 -XX:-UseTransparentHugePages");
    double[][] seconds =
        inTurns(
            () -> plain("spark", fresh()),
            () -> ours("sql", results, query),
            () -> seconds(off, "bin/swarmgrid", "sql", results, query),
            () -> quickstart(Map.of(), fresh()),
            () -> lastStart,
            () -> quickstart(off, fresh()),
            () -> lastStart,
            () -> quickstart(archiveAlone, fresh()));
    Printout.table("Start", "command", "s", "against", "s", "ratio");
    row("sql", seconds[1], "the same, started plainly", seconds[2]);
    row("sql", seconds[1], "a bare Spark program", seconds[0]);
    row(
        "the quickstart, until its runs start",
        seconds[4],
        "the same, started plainly",
        seconds[6]);
    row("the quickstart, with its report", seconds[3], "the same, started plainly", seconds[5]);
    row("the quickstart, with its report", seconds[3], "a bare Spark program", seconds[0]);
    row(
        "the quickstart, by the archive alone",
        seconds[7],
        "the same, started plainly",
        seconds[5]);
  }

  /** No query is asked twice, and the shell's answer must be the command's. */
  void shell() throws IOException {
    warm();
    Path results = Path.of(System.getProperty("fcpso", fresh().toString()));
    ours("run", PAPER, "--out", results, "--no-report");
    Printout.table("The shell", "view", "s", "against", "s", "ratio");
    try (Shell shell = new Shell(results)) {
      shell.ask("SELECT count(*) FROM summary");
      for (String view : List.of("summary", "comparisons")) {
        double[][] seconds = new double[2][Timing.ROUNDS];
        for (int round = 0; round < Timing.ROUNDS; round++) {
          String query =
              "SELECT * FROM %s WHERE problem = 'wfg%s' ORDER BY ALL"
                  .formatted(view, 1 + round % 9);
          Commands.Done answer = shell.ask(query);
          seconds[0][round] = answer.seconds();
          seconds[1][round] = ours("sql", results, query);
          if (!answer.output().equals(lastOutput)) {
            throw new IllegalStateException("the shell answers differently: " + query);
          }
        }
        row(view, seconds[0], "a sql command", seconds[1]);
      }
    }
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
    Simulation.print(PAPER, results);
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
    double[][] seconds =
        inTurns(
            () -> ours("run", job, "--out", fresh(), "--no-report"),
            () -> plain("jmetal", job, seeds) * 20 / seeds);
    Printout.table(
        "The FCPSO job's SMPSO cells, whole process",
        "ours with scoring, s",
        "jMetal without, s" + (seeds == 20 ? "" : " (scaled from " + seeds + " seeds)"),
        "times faster");
    Printout.row(
        Printout.median(seconds[0]),
        Printout.median(seconds[1]),
        Printout.spread(Printout.ratios(seconds[1], seconds[0])));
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
}
