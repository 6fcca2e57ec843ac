package io.swarmgrid.problem;

import static io.swarmgrid.Fixtures.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Moea;
import io.swarmgrid.job.ReferenceFront;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.problem.WFG.WFG6;

class PositionSampleTest {
  private static ReferenceFront reference(String problem) {
    return Fixtures.spec("algorithms: [smpso]\nproblems: [" + problem + "]").problem().reference();
  }

  @Test
  void theCornersComeFirstWithTheirRepeatsAndThenUniformPositions() {
    double[][] front = reference("{name: dtlz1, front-sample: 4000}").points();
    assertThat(front).hasNumberOfRows(4000);
    assertThat(reference("{name: dtlz1, front-sample: 9}").origin()).startsWith("an uneven sample");
    assertThat(Arrays.copyOf(front, 4))
        .isDeepEqualTo(Fixtures.points("0.5 0 0; 0 0 0.5; 0 0.5 0; 0 0 0.5"));
    // f3 = (1 - x1) / 2 has the mean 1/4, where an even front has 1/6.
    assertThat(Arrays.stream(front).mapToDouble(f -> f[2]).average().orElseThrow())
        .isCloseTo(0.25, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 9})
  void everyPointOfAConcaveWfgIsOnItsEllipsoid(int number) {
    assertThat(
            Arrays.asList(
                reference("{name: wfg%s, l: 4, front-sample: 60}".formatted(number)).points()))
        .hasSize(60)
        .allSatisfy(
            f ->
                assertThat(
                        IntStream.range(0, 3)
                            .mapToDouble(m -> Math.pow(f[m] / (2 * m + 2), 2))
                            .sum())
                    .isCloseTo(1, within(1e-9)));
  }

  @Test
  void withManyPositionsItHoldsOnlyCornersInWhichTheLaterOnesStayAtTheirTop() {
    double[][] front =
        problem("wfg6", "objectives", 3, "k", 40, "front-sample", 8).trueFront().orElseThrow();
    double[] x = IntStream.range(0, 60).mapToDouble(i -> (i < 40 ? 2 : 0.7) * (i + 1)).toArray();
    x[0] = 0;
    x[2] = 0;
    assertThat(front[0b101]).containsExactly(Moea.evaluate(new WFG6(40, 20, 3), x), within(1e-9));
  }

  @Test
  void cornersThatDifferByRoundingAloneAreOnePoint() {
    // The deceptive shift of WFG5 takes both bounds to 0.05.
    double[][] front = reference("{name: wfg5, front-sample: 16}").points();
    assertThat(Arrays.asList(front)).allSatisfy(f -> assertThat(f).isEqualTo(front[0]));
    assertThat(front[0][2]).isCloseTo(6 * Math.cos(0.025 * Math.PI), within(1e-9));
  }

  @Test
  void scoresAreStoredApartForEachSampleAndTheEvenFrontKeepsItsName() {
    assertThat(reference("{name: wfg9, l: 4, upper: 1, exact-cosine: false}").id())
        .isEqualTo("true:wfg9:3");
    assertThat(
            Stream.of(
                    "l: 4",
                    "l: 4, front-sample: 9",
                    "l: 6, front-sample: 9",
                    "l: 4, front-sample: 10")
                .map(given -> reference("{name: wfg9, " + given + "}").id()))
        .doesNotHaveDuplicates();
  }
}
