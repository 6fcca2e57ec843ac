package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.evaluate;
import static io.swarmgrid.Fixtures.filled;
import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.job.Identity;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.problem.WFG.WFG4;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * The objectives that vanish on a bound. {@link OraclesTest} cannot tell 0 from 6e-17, but
 * dominance can.
 */
class CornersTest {
  private static final double COS_HALF_PI = 6.123233995736766e-17;

  /** What squared rounding errors of a distance may add to an objective. */
  private static final double SQUARED_ROUNDING = 1e-28;

  private static Stream<Entry<Problem>> members(String... suites) {
    return Stream.of(suites)
        .flatMap(suite -> Family.index(Problems.FAMILIES).get(suite).entries().stream());
  }

  private static Problem ordinary(String name, Object... parameters) {
    return problem(
        name, Stream.concat(Stream.of(parameters), Stream.of("exact-cosine", false)).toArray());
  }

  /**
   * Compares the tiny objectives wherever each position is on a bound or between, and the other
   * variables are at a share of their range. Returns how many of them are not zero.
   */
  private static int compareResidues(
      Problem ours, int positions, double share, double slack, UnaryOperator<double[]> oracle) {
    int residues = 0;
    for (int corner = 0; corner < Math.pow(3, positions); corner++) {
      double[] x = new double[ours.variables()];
      for (int i = 0, digits = corner; i < x.length; i++, digits /= 3) {
        double own = i < positions ? new double[] {0, 0.9, 1}[digits % 3] : share;
        x[i] = ours.lower(i) + own * (ours.upper(i) - ours.lower(i));
      }
      double[] f = evaluate(ours, x);
      double[] theirs = oracle.apply(x.clone());
      for (int m = 0; m < ours.objectives(); m++) {
        if (Math.abs(theirs[m]) < 1e-10) {
          assertThat(f[m])
              .as("objective %s at %s", m, Arrays.toString(x))
              .isCloseTo(theirs[m], within(slack + 1e-9 * Math.abs(theirs[m])));
          residues += Math.abs(theirs[m]) > slack ? 1 : 0;
        }
      }
    }
    return residues;
  }

  static Stream<Entry<Problem>> inMoeaFramework() {
    return members("dtlz", "maf", "lsmop", "uf", "cf")
        .filter(entry -> !entry.name().matches("maf[189]"));
  }

  @ParameterizedTest
  @MethodSource("inMoeaFramework")
  void theOrdinaryCosineLeavesTheResiduesOfMoeaFramework(Entry<Problem> entry) {
    String name = entry.name();
    int objectives = entry.tags().contains(Tag.MANY_OBJECTIVES) ? 4 : entry.create().objectives();
    var theirs = Moea.problem(name, objectives);
    boolean additive = name.matches("uf.*|cf.*|maf13");
    int residues =
        compareResidues(
            ordinary(name, "objectives", objectives),
            name.equals("maf13") ? 2 : objectives - 1,
            0.5,
            additive ? SQUARED_ROUNDING : 0,
            x -> Moea.evaluate(theirs, x));
    if (name.matches("dtlz[2-6]|maf(3|5|6|13)|lsmop[5-8]|uf(8|10)|cf(8|9|10)")) {
      assertThat(residues).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c1-dtlz3, dtlz3, 1",
    "c2-dtlz2, dtlz2, 1",
    "c3-dtlz4, dtlz4, 1",
    "minus-dtlz2, dtlz2, -1",
    "minus-dtlz3, dtlz3, -1",
    "minus-dtlz4, dtlz4, -1"
  })
  void derivedProblemsLeaveTheResiduesOfTheirOriginals(String name, String original, int sign) {
    var theirs = Moea.problem(original, 4);
    assertThat(
            compareResidues(
                ordinary(name, "objectives", 4),
                3,
                0.3,
                0,
                x -> Arrays.stream(Moea.evaluate(theirs, x)).map(f -> sign * f).toArray()))
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zcat1", "zcat8", "zcat9", "zcat14"})
  void zcatLeavesTheResiduesOfJmetalOnItsOptimalSet(String name)
      throws ReflectiveOperationException {
    DoubleProblem theirs =
        (DoubleProblem)
            OraclesTest.jmetal("zcat." + name.toUpperCase(Locale.ROOT))
                .getConstructor(
                    int.class, int.class, boolean.class, int.class, boolean.class, boolean.class)
                .newInstance(3, 30, false, 1, false, false);
    assertThat(
            compareResidues(
                ordinary(name, "complicated", false),
                name.equals("zcat14") ? 1 : 2,
                0.221,
                SQUARED_ROUNDING,
                x -> OraclesTest.evaluate(theirs, x)))
        .isPositive();
  }

  @Test
  void wfgLeavesTheResidueOfMoeaFrameworkWhereItsDistanceVanishes() {
    // The fourth variable's range is 8, so that 0.35 of it is exact.
    var theirs = new WFG4(3, 1, 4);
    assertThat(
            compareResidues(
                ordinary("wfg4", "objectives", 4, "k", 3, "l", 1),
                3,
                0.35,
                0,
                x -> Moea.evaluate(theirs, x)))
        .isPositive();
  }

  @Test
  void mw8IsASphereWithTheResidue() {
    double[] x = filled(15, 0.3);
    x[0] = 1;
    double[] f = evaluate(ordinary("mw8"), x);
    assertThat(Math.hypot(f[0], f[1]) / f[2]).isCloseTo(COS_HALF_PI, withinPercentage(1e-9));
  }

  @Test
  void onlyTheExactCosineLetsAPointOnTheBoundDominateAWorseOne() {
    double[] near = filled(12, 0.5);
    double[] far = filled(12, 0.3);
    near[0] = 1;
    far[0] = 1;
    far[1] = 0;
    for (boolean exact : new boolean[] {true, false}) {
      Problem dtlz3 = problem("dtlz3", "exact-cosine", exact);
      assertThat(
              Fixtures.solution(0, evaluate(dtlz3, near))
                  .dominates(Fixtures.solution(0, evaluate(dtlz3, far))))
          .isEqualTo(exact);
    }
  }

  @Test
  void everyMemberOfASuiteTakesItButOnlyThoseThatUseItGetNewRuns() {
    assertThat(
            members("dtlz", "wfg", "uf", "maf", "zcat", "minus-dtlz", "lsmop", "mw", "c-dtlz", "cf")
                .filter(
                    entry -> !entry.configure(Map.of("exact-cosine", "false")).changed().isEmpty())
                .map(Entry::name))
        .containsExactly(
            ("dtlz2 dtlz3 dtlz4 dtlz5 dtlz6 wfg1 wfg2 wfg4 wfg5 wfg6 wfg7 wfg8 wfg9 uf8 uf10 maf3"
                    + " maf4 maf5 maf6 maf10 maf11 maf12 maf13 maf15 zcat1 zcat2 zcat8 zcat9 zcat13"
                    + " zcat14 minus-dtlz2 minus-dtlz3 minus-dtlz4 lsmop5 lsmop6 lsmop7 lsmop8 mw8"
                    + " c1-dtlz3 c2-dtlz2 c3-dtlz4 cf8 cf9 cf10")
                .split(" ", -1));
    assertThat(id("{name: dtlz1, exact-cosine: false}")).isEqualTo(id("dtlz1"));
    assertThat(id("{name: dtlz2, exact-cosine: true}")).isEqualTo(id("dtlz2"));
    assertThat(id("{name: dtlz2, exact-cosine: false}")).isNotEqualTo(id("dtlz2"));
  }

  private static String id(String problem) {
    return Identity.of(Fixtures.spec("algorithms: [smpso]\nproblems: [" + problem + "]"));
  }

  @Test
  void theEndOfCf1IsFeasibleAsItsDefinitionHasIt() {
    // The constraint is |sin(20 pi)| there, which other tools round to 2e-15.
    assertThat(evaluate(problem("cf1"), filled(10, 1))).containsExactly(1, 0, 0);
  }
}
