package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Solution;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.read.FileResolver;
import io.swarmgrid.job.read.JobReader;
import io.swarmgrid.run.Execution;
import io.swarmgrid.run.RunResult;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Short ways to build the things that tests need. */
public final class Fixtures {
  private Fixtures() {}

  /** Reads a job from text, as if it were job.yaml in the working folder. */
  public static Job job(String yaml) {
    return JobReader.read(new TextFile("job.yaml", yaml), FileResolver.beside(Path.of("job.yaml")));
  }

  /** Reads a job file whose packages are on the tests' class path already. */
  public static Job jobWithoutPackages(Path file) throws IOException {
    return JobReader.read(
        new TextFile(
            file.toString(), Files.readString(file).replaceFirst("(?m)^packages:(.|\\n )*", "")),
        FileResolver.beside(file));
  }

  /** Returns the block of code in a page of the manual that contains a text. */
  public static String example(String page, String containing) throws IOException {
    return Pattern.compile("(?s)```\\w+\\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", page)))
        .results()
        .map(block -> block.group(1))
        .filter(code -> code.contains(containing))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the first run of a job. */
  public static RunSpec spec(String yaml) {
    return new Grid(job(yaml), List.of()).cell(0).run();
  }

  /** Executes every run of a job, in the order of its cells. */
  public static List<RunResult> results(String yaml) {
    Grid grid = new Grid(job(yaml), List.of());
    return LongStream.range(0, grid.size())
        .parallel()
        .mapToObj(cell -> Execution.of(grid.cell(cell).run()))
        .toList();
  }

  /** Builds a problem from alternating parameter names and values. */
  public static Problem problem(String name, Object... parameters) {
    return Swarmgrid.load().problem(name, pairs(parameters));
  }

  public static Algorithm algorithm(String name, Object... parameters) {
    return Swarmgrid.load().algorithm(name, pairs(parameters));
  }

  private static Map<String, Object> pairs(Object... parameters) {
    Map<String, Object> pairs = new HashMap<>();
    for (int i = 0; i < parameters.length; i += 2) {
      pairs.put((String) parameters[i], parameters[i + 1]);
    }
    return pairs;
  }

  /** Reads points written as "1 2; 3 4". */
  public static double[][] points(String text) {
    return Pattern.compile(";")
        .splitAsStream(text)
        .filter(point -> !point.isBlank())
        .map(Fixtures::point)
        .toArray(double[][]::new);
  }

  public static double[] point(String text) {
    return Pattern.compile(" +")
        .splitAsStream(text.strip())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Returns a solution whose one variable is its first objective. */
  public static Solution solution(double violation, double... f) {
    Solution solution = new Solution(1, f.length);
    System.arraycopy(f, 0, solution.f(), 0, f.length);
    solution.x()[0] = f[0];
    solution.setViolation(violation);
    return solution;
  }

  public static double[] evaluate(Problem problem, double[] x) {
    double[] out = new double[problem.objectives() + problem.constraints()];
    problem.evaluate(x, out);
    return out;
  }

  /** Returns random points on the positive part of the unit sphere. */
  public static double[][] sphere(int count, int objectives, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[count][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, m -> Math.abs(random.nextGaussian()));
      double length = Math.sqrt(Arrays.stream(point).map(value -> value * value).sum());
      Arrays.setAll(point, m -> point[m] / length);
    }
    return points;
  }

  /** Returns points on a coarse grid, so that ties and repeats are common. */
  public static double[][] coarse(int count, int objectives, int levels, Random random) {
    double[][] points = new double[count][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, m -> random.nextInt(levels));
    }
    return points;
  }

  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Returns the median of an indicator over the runs of a job of one algorithm and problem. */
  public static double medianScore(String yaml, String indicator) {
    Experiment experiment = job(yaml).experiments().get(0);
    IndicatorContext context =
        experiment.scoring().indicatorContext(experiment.problems().get(0).reference());
    return median(
        results(yaml).stream()
            .mapToDouble(
                run ->
                    Indicators.CATALOG
                        .get(indicator)
                        .measure(run.feasibleFront(), context)
                        .value()));
  }

  /** Copies a folder with all that is in it. */
  public static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file).toString()));
      }
    }
    return to;
  }

  /** Returns all that a run decides, to the last bit. */
  public static List<String> bits(RunResult run) {
    assertThat(run.error()).isNull();
    return Stream.concat(
            run.front().stream()
                .map(
                    point ->
                        Arrays.toString(point.x())
                            + Arrays.toString(point.f())
                            + point.violation()),
            run.trace().stream().map(step -> Arrays.deepToString(step.front()) + step.series()))
        .map(line -> run.evaluations() + line)
        .toList();
  }
}
