package io.swarmgrid.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.job.Senses;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignRankingTest {
  private static final DesignColumns COLUMNS =
      new DesignColumns(
          List.of("mass (kg)", "life, h=1"),
          List.of("a<=b", "alloy", "t (s)", "t [ms]"),
          List.of(List.of(), List.of("steel", "=tin")),
          List.of());

  /**
   * Returns 101 designs along a curve in the unit square, in units far apart, the second maximised.
   */
  private static DesignRanking along(DoubleUnaryOperator curve) {
    List<Design> designs =
        IntStream.rangeClosed(0, 100)
            .mapToObj(
                i ->
                    new Design(
                        new double[] {5e6 + 1e4 * i, -1e-7 * curve.applyAsDouble(i / 100.0)},
                        new double[0],
                        new double[0],
                        "",
                        i))
            .toList();
    return new DesignRanking(
        new BestDesigns(null, COLUMNS, new Senses(new boolean[] {false, true}), designs));
  }

  /** The slope of 1 - sqrt(x) is that of the chord at a quarter. */
  @Test
  void theKneeIsWhereTheFrontRunsParallelToItsChord() {
    DesignRanking ranking = along(x -> 1 - Math.sqrt(x));
    assertThat(ranking.hasKnee()).isTrue();
    assertThat(ranking.fromKnee().get(0).seed()).isEqualTo(25);
  }

  /** On 1 - x^2 the shortfalls are equal at the golden ratio. */
  @Test
  void aConcaveOrStraightFrontHasNoKneeAndGivesItsMiddle() {
    assertThat(along(x -> 1 - x).hasKnee()).isFalse();
    DesignRanking concave = along(x -> 1 - x * x);
    assertThat(concave.hasKnee()).isFalse();
    assertThat(concave.fromKnee().get(0).seed()).isEqualTo(62);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3,1|25", "mass=1, life, h=1=4|80", "MASS=2|0", "0,1e-9|100"})
  void shortfallsAreInverseToTheWeights(String weights, int expected) {
    assertThat(
            along(x -> 1 - x)
                .byWeights(Weights.parse(weights).of(COLUMNS.objectives()))
                .get(0)
                .seed())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3|has 3 numbers",
        "0,0|all weights are 0",
        "mass=-1|from 0 to",
        "mass=0,5|a point for decimals",
        "mass=1,mass (kg)=2|twice",
        "mess=1|Did you mean 'mass (kg)'",
        "mass=heavy|cannot be read"
      })
  void wrongWeightsAreRefused(String weights, String complaint) {
    assertThatThrownBy(() -> Weights.parse(weights).of(COLUMNS.objectives()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass<=12|true",
        "Mass (kg) < 12|false",
        "mass ≥ 1.2e1|true",
        "life, h=1>-3|true",
        "life,>-2|false",
        "a<=b<=4|false",
        "alloy==steel|false",
        "alloy= =tin|true",
        "alloy!=steel|true",
        "t (s)!=1|false"
      })
  void aLimitIsReadWhateverSignsItsNamesHold(String limit, boolean met) {
    assertThat(
            new LimitFilter(COLUMNS, List.of(new Limit(limit)))
                .passes(
                    new Design(new double[] {12, -2}, new double[] {5, 1}, new double[0], "", 1)))
        .isEqualTo(met);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass|Put it in quotes",
        "mass<=1,5|a point for decimals",
        "mass<=|must be a number",
        "mass=<3|must be a number",
        "alloy>steel|no order",
        "alloy=steal|Did you mean 'steel'",
        "t<1|could mean",
        "<=3|unknown objective"
      })
  void wrongLimitsAreRefused(String limit, String complaint) {
    assertThatThrownBy(() -> new Limit(limit).resolve(COLUMNS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }
}
