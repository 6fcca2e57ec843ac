package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.domain.Domain;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.RealVariable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.zcat.ZCAT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Every suite against an independent implementation, inside its box and on the bounds. */
class OraclesTest {
  private static final int[] BBOB_NUMBERS = {1, 2, 6, 8, 13, 14, 15, 17, 20, 21};

  static Stream<Arguments> inMoeaFramework() {
    return Stream.of("zdt", "dtlz", "wfg", "uf", "maf", "zcat", "lsmop", "cf", "classic")
        .flatMap(OraclesTest::members)
        .filter(entry -> !entry.name().matches("zdt5|maf1|maf9"))
        .flatMap(
            entry ->
                (entry.tags().contains(Tag.MANY_OBJECTIVES)
                        ? Stream.of(2, 3, 5, 10, 15)
                        : Stream.of(entry.create().objectives()))
                    .filter(objectives -> objectives > 2 || !entry.name().matches("maf(8|13)"))
                    .map(objectives -> Arguments.of(entry.name(), objectives)));
  }

  private static Stream<Entry<Problem>> members(String suite) {
    return Family.index(Problems.FAMILIES).get(suite).entries().stream();
  }

  /** All at the lower bound, all at the upper, then ever fewer at either. */
  private static List<double[]> points(Problem problem, int count) {
    Random random = new Random(1);
    Domain domain = Domain.of(problem);
    List<double[]> points = new ArrayList<>();
    for (int trial = 0; trial < count; trial++) {
      double atBound = trial < count / 7 ? 1 : trial < count / 3 ? 0.3 : 0;
      double[] x = new double[problem.variables()];
      for (int i = 0; i < x.length; i++) {
        boolean low = trial < 2 ? trial == 0 : random.nextBoolean();
        x[i] =
            random.nextDouble() >= atBound
                ? random.nextDouble(problem.lower(i), problem.upper(i))
                : low ? problem.lower(i) : problem.upper(i);
      }
      domain.snap(x);
      points.add(x);
    }
    return points;
  }

  /**
   * Passes over points at which the oracle has no finite answer, where ours must have one still.
   */
  private static void assertAgreement(
      Problem ours, List<double[]> points, UnaryOperator<double[]> oracle) {
    int compared = 0;
    for (double[] x : points) {
      double[] own = Fixtures.evaluate(ours, x);
      double[] theirs = oracle.apply(x.clone());
      boolean comparable = Arrays.stream(theirs).allMatch(value -> Math.abs(value) < 1e15);
      boolean agrees = !comparable || own.length == theirs.length;
      for (int m = 0; m < own.length && agrees; m++) {
        agrees =
            comparable
                ? Math.abs(own[m] - theirs[m]) <= 1e-9 * Math.max(1, Math.abs(theirs[m]))
                : Double.isFinite(own[m]);
      }
      if (!agrees) {
        fail(
            "at %s ours are %s, and theirs %s",
            Arrays.toString(x), Arrays.toString(own), Arrays.toString(theirs));
      }
      compared += comparable ? 1 : 0;
    }
    assertThat(compared).isGreaterThan(points.size() / 2);
  }

  @ParameterizedTest
  @MethodSource("inMoeaFramework")
  void agreesWithMoeaFramework(String name, int objectives) {
    Problem ours = problem(name, "objectives", objectives);
    var theirs = Moea.problem(name, objectives);
    var sample = theirs.newSolution();
    assertThat(ours.variables()).isEqualTo(theirs.getNumberOfVariables());
    for (int i = 0; i < ours.variables(); i++) {
      RealVariable variable = (RealVariable) sample.getVariable(i);
      assertEquals(variable.getLowerBound(), ours.lower(i), Double.MIN_NORMAL);
      assertEquals(variable.getUpperBound(), ours.upper(i), Double.MIN_NORMAL);
    }
    assertAgreement(
        ours,
        points(ours, ours.variables() > 50 ? 30 : 150),
        x -> {
          // Its Tanaka starts at the least positive number.
          Arrays.setAll(
              x, i -> Math.max(x[i], ((RealVariable) sample.getVariable(i)).getLowerBound()));
          return Moea.evaluate(theirs, x);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 8, 10, 15})
  void maf9ForbidsWhatMoeaFrameworkMovesAndAgreesElsewhere(int objectives) {
    Problem ours = problem("maf9", "objectives", objectives);
    var theirs = Moea.problem("maf9", objectives);
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] x = {2 * random.nextGaussian(), 2 * random.nextGaussian()};
      double[] own = Fixtures.evaluate(ours, x);
      double[] expected = Moea.evaluate(theirs, x);
      if (Arrays.stream(expected).sum() > 200) {
        assertThat(Arrays.stream(own).sum()).isGreaterThan(200);
        assertThat(Fixtures.evaluate(ours, x)).isEqualTo(own);
      } else {
        assertThat(own).containsExactly(expected, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, false",
    "1, false, true",
    "2, false, false",
    "3, true, false",
    "4, false, false",
    "5, false, false",
    "6, true, false"
  })
  void zcatAgreesWithJmetalAtEveryDifficulty(int level, boolean bias, boolean imbalance) {
    Problem ours =
        problem(
            "zcat1",
            "objectives",
            4,
            "level",
            level,
            "bias",
            bias,
            "imbalance",
            imbalance,
            "complicated",
            false);
    ZCAT1 theirs = new ZCAT1(4, 40, false, level, bias, imbalance);
    assertAgreement(ours, points(ours, 30), x -> evaluate(theirs, x));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 4, 2", "2, 3, 5, 10", "9, 19, 21, 5", "15, 31, 34, 20"})
  void bbobPairsAgreeWithMoeaFrameworksFunctions(int instance, int first, int second, int size) {
    for (int one = 0, function = 1; one < BBOB_NUMBERS.length; one++) {
      for (int other = one; other < BBOB_NUMBERS.length; other++, function++) {
        Problem ours =
            problem("bbob-biobj", "function", function, "instance", instance, "variables", size);
        var theirs =
            ProblemFactory.getInstance()
                .getProblem(
                    "bbob_f%s_i%s_d%s__bbob_f%s_i%s_d%s"
                        .formatted(
                            BBOB_NUMBERS[one], first, size, BBOB_NUMBERS[other], second, size));
        assertAgreement(ours, points(ours, 15), x -> Moea.evaluate(theirs, x));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "minus-dtlz1, dtlz.DTLZ1Minus",
    "minus-dtlz2, dtlz.DTLZ2Minus",
    "minus-dtlz3, dtlz.DTLZ3Minus",
    "minus-dtlz4, dtlz.DTLZ4Minus",
    "maf1, maf.MaF01"
  })
  void agreesWithJmetal(String name, String type) throws ReflectiveOperationException {
    for (int objectives : new int[] {2, 3, 8}) {
      Problem ours = problem(name, "objectives", objectives);
      Object theirs =
          jmetal(type)
              .getConstructor(Integer.class, Integer.class)
              .newInstance(ours.variables(), objectives);
      assertAgreement(ours, points(ours, 50), x -> evaluate((DoubleProblem) theirs, x));
    }
  }

  static Stream<String> engineering() {
    return members("re").map(Entry::name).filter(name -> !name.equals("re41"));
  }

  @ParameterizedTest
  @MethodSource("engineering")
  void engineeringAgreesWithJmetal(String name) throws ReflectiveOperationException {
    Object theirs = jmetal("re." + name.toUpperCase(Locale.ROOT)).getConstructor().newInstance();
    boolean noisy = name.equals("re91");
    if (noisy) {
      Field random = theirs.getClass().getDeclaredField("random");
      random.setAccessible(true);
      random.set(
          theirs,
          new Random() {
            @Override
            public double nextGaussian() {
              return 0;
            }
          });
    }
    Problem ours = noisy ? problem(name, "noise", false) : problem(name);
    assertAgreement(ours, points(ours, 150), x -> evaluate((DoubleProblem) theirs, x));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/known-values.csv")
  void givesTheKnownValues(String name, int objectives, String x, String values) {
    assertAgreement(
        problem(name, "objectives", objectives), List.of(numbers(x)), point -> numbers(values));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  static Class<?> jmetal(String name) throws ClassNotFoundException {
    return Class.forName("org.uma.jmetal.problem.multiobjective." + name);
  }

  static double[] evaluate(DoubleProblem problem, double[] x) {
    DoubleSolution solution = problem.createSolution();
    for (int i = 0; i < x.length; i++) {
      solution.variables().set(i, x[i]);
    }
    return problem.evaluate(solution).objectives();
  }
}
