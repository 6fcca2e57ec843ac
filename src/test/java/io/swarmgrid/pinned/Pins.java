package io.swarmgrid.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.api.Variable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.zip.CRC32;

/**
 * Digests of what the product computes, taken only through what users name: job files, commands,
 * stored columns and {@code api}. So they outlast any change of its inner classes.
 */
final class Pins {
  static final Path FOLDER = Path.of("src/test/resources/pinned");

  private Pins() {}

  /**
   * Prints the lines of runs.csv for a results folder, or those of problems.csv or fronts.csv for
   * the problems in a file. To pin what a release adds, run this with that release's jar.
   */
  public static void main(String[] args) throws IOException {
    Path path = Path.of(args[1]);
    List<String> lines =
        switch (args[0]) {
          case "runs" -> runs(path);
          case "problems" -> Files.readAllLines(path).stream().map(Pins::problem).toList();
          case "fronts" -> Files.readAllLines(path).stream().map(Pins::front).toList();
          default -> throw new IllegalArgumentException("give runs, problems or fronts");
        };
    lines.forEach(System.out::println);
  }

  static List<String> recorded(String file) throws IOException {
    return Files.readAllLines(FOLDER.resolve(file));
  }

  /** Fails with the lines that differ, and not with the hundreds that agree. */
  static void assertSame(List<String> computed, List<String> recorded) {
    assertThat(recorded).isNotEmpty();
    assertThat(computed.stream().filter(line -> !recorded.contains(line)))
        .as("lines that the release did not give")
        .isEmpty();
    assertThat(computed).hasSameSizeAs(recorded);
  }

  static Cli run(Path job, Path results) {
    return Cli.of("run", job, "--out", results, "--no-report").succeeded();
  }

  /** Returns each run's labels, its identity, and a digest of its front and trace. */
  static List<String> runs(Path results) {
    return Duck.query(
        results,
        """
        SELECT g.experiment, g.algorithm, g.problem, g.objectives, run_id, left(md5(concat_ws(' ',
            status, evaluations, reached, series,
            [[p.f, p.x, [p.violation]] FOR p IN front],
            [concat_ws(' ', t.evaluations, t.front, t.series) FOR t IN trace])), 12)
        FROM {job/grid} g JOIN {runs} USING (run_id) ORDER BY ALL
        """);
  }

  /**
   * Returns a line such as "dtlz2 objectives=5" with digests of that problem's declaration, of its
   * values at and on its bounds, and of its values within them.
   */
  static String problem(String line) {
    try (Problem problem = build(line)) {
      Random random = new Random(1);
      CRC32 onBounds = new CRC32();
      CRC32 within = new CRC32();
      add(onBounds, values(problem, () -> 0));
      add(onBounds, values(problem, () -> 1));
      add(within, values(problem, () -> 0.5));
      for (int i = 0; i < 16; i++) {
        add(onBounds, values(problem, () -> random.nextInt(2)));
        add(
            onBounds,
            values(problem, () -> Math.min(1, Math.max(0, 2 * random.nextDouble() - 0.5))));
        add(within, values(problem, random::nextDouble));
      }
      return String.join(",", name(line), hex(declaration(problem)), hex(onBounds), hex(within));
    }
  }

  /** Returns such a line with the size and a digest of that problem's true front. */
  static String front(String line) {
    try (Problem problem = build(line)) {
      double[][] front = problem.trueFront().orElseGet(() -> new double[0][]);
      CRC32 digest = new CRC32();
      Arrays.stream(front).forEach(point -> add(digest, point));
      return name(line) + "," + front.length + "," + hex(digest);
    }
  }

  private static String name(String line) {
    return line.split(",", -1)[0];
  }

  private static Problem build(String line) {
    List<String> words = List.of(name(line).split("[ =]", -1));
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < words.size(); i += 2) {
      parameters.put(words.get(i), words.get(i + 1));
    }
    return Swarmgrid.load().problem(words.get(0), parameters);
  }

  private static CRC32 declaration(Problem problem) {
    CRC32 digest = new CRC32();
    add(digest, problem.variables(), problem.objectives(), problem.constraints());
    for (int i = 0; i < problem.variables(); i++) {
      add(digest, problem.lower(i), problem.upper(i));
    }
    for (int m = 0; m < problem.objectives(); m++) {
      add(digest, problem.maximized(m) ? 1 : 0);
    }
    return digest;
  }

  /** Evaluates the legal point that lies, in each variable, at the next share of its range. */
  private static double[] values(Problem problem, DoubleSupplier shares) {
    List<Double> x = new ArrayList<>();
    for (Variable variable : problem.declaredVariables()) {
      List<Double> values = new ArrayList<>();
      for (int i = 0; i < variable.size(); i++) {
        double share = shares.getAsDouble();
        double real = between(variable.lower(), variable.upper(), share);
        List<Double> listed = variable.listedNumbers();
        switch (variable.type()) {
          case REAL -> values.add(real);
          case NUMBERS -> values.add(listed.get((int) Math.round(share * (listed.size() - 1))));
          case PERMUTATION -> values.add((int) Math.round(share * i), (double) i);
          default -> values.add(Math.rint(real));
        }
      }
      x.addAll(values);
    }
    while (x.size() < problem.variables()) {
      x.add(between(problem.lower(x.size()), problem.upper(x.size()), shares.getAsDouble()));
    }
    double[] out = new double[problem.objectives() + problem.constraints()];
    problem.evaluate(x.stream().mapToDouble(Double::doubleValue).toArray(), out);
    return out;
  }

  private static double between(double lower, double upper, double share) {
    return share == 1 ? upper : lower + share * (upper - lower);
  }

  private static void add(CRC32 digest, double... values) {
    for (double value : values) {
      digest.update(ByteBuffer.allocate(8).putLong(Double.doubleToLongBits(value)).array());
    }
  }

  private static String hex(CRC32 digest) {
    return "%08x".formatted(digest.getValue());
  }
}
