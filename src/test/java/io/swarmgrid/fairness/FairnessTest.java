package io.swarmgrid.fairness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Fixtures;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.run.Execution;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FairnessTest {
  @Test
  void theFactorKeepsItsNegativeSign() {
    assertThat(Constriction.factor(5, 0)).isCloseTo(-0.381966011, within(1e-9));
    assertThat(Constriction.factor(3, 0.5)).isCloseTo(-0.732050808, within(1e-9));
    assertThat(Constriction.factor(4, 0)).isOne();
    assertThat(Constriction.factor(2.6, 0.5)).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 2.5, 0, 1, 0.424635855, 0.452184869",
    "1.5, 2.5, 0, 0.2, 0.176784432, 0.272626741",
    "1, 2, 0, 1, 0.113705639, 0.140807706",
    "1, 1.7336, 0, 1, -0.000000467, 0.018637743",
    "1.5, 2.5, 0, 0, 0, 0",
    "0.2, 0.9, 0, 1, -0.5, -0.5",
    "3, 4, 0.1, 0.2, 0.5, 0.5",
    "1.6, 1.6, 0, 1, 0.25, 0.25"
  })
  void givesTheKnownUnfairness(
      double cMin, double cMax, double betaMin, double betaMax, double mu, double muDrawn) {
    Coefficients ranges = new Coefficients(cMin, cMax, betaMin, betaMax);
    assertThat(ranges.mu()).isCloseTo(mu, within(1e-9));
    assertThat(ranges.muDrawn()).isCloseTo(muDrawn, within(1e-9));
  }

  @Test
  void theFairRangesAreWhereTheUnfairnessVanishes() {
    assertThat(Coefficients.FAIR.mu()).isZero();
    assertThat(new Coefficients(1, 1.697185596, 0, 1).muDrawn()).isCloseTo(0, within(1e-9));
  }

  @Property(seed = "1", tries = 30)
  void anyRangesAgreeWithSampling(@ForAll long seed) {
    Random random = new Random(seed);
    double[] c = random.doubles(2, 0.5, 2.7).sorted().toArray();
    double[] beta = random.doubles(2, 0, 1).sorted().toArray();
    ToDoubleFunction<DoubleSupplier> share =
        phi ->
            IntStream.range(0, 100_000)
                        .filter(
                            i -> phi.getAsDouble() > 4 / (1 + random.nextDouble(beta[0], beta[1])))
                        .count()
                    / 1e5
                - 0.5;
    Coefficients ranges = new Coefficients(c[0], c[1], beta[0], beta[1]);
    assertThat(ranges.mu())
        .isCloseTo(share.applyAsDouble(() -> 2 * random.nextDouble(c[0], c[1])), within(0.007));
    assertThat(ranges.muDrawn())
        .isCloseTo(
            share.applyAsDouble(
                () -> random.nextDouble(c[0], c[1]) + random.nextDouble(c[0], c[1])),
            within(0.007));
  }

  @ParameterizedTest
  @CsvSource({
    "PHI, -0.499",
    "PHI, -0.2",
    "PHI, 0.1137",
    "BETA, 0.001",
    "BETA, 0.3",
    "BETA, 0.4246",
    "SLIDE, -0.5",
    "SLIDE, -0.2",
    "SLIDE, 0",
    "SLIDE, 0.49",
    "SLIDE, 0.5"
  })
  void aSchemeFindsTheRangesOfAnUnfairness(Scheme scheme, double mu) {
    assertThat(scheme.objection(mu)).isEmpty();
    assertThat(scheme.ranges(mu).mu()).isCloseTo(mu, within(1e-11));
  }

  @Test
  void theSchemesAreThePapersEquations() {
    double phi = 2 * Scheme.PHI.ranges(-0.3).cMax();
    assertThat(1.5 - 4 * Math.log(phi / 2) / (phi - 2)).isCloseTo(-0.3, within(1e-10));
    double epsilon = Scheme.BETA.ranges(0.1).betaMax();
    assertThat(2 * (1 - Math.log1p(epsilon) / epsilon)).isCloseTo(0.1, within(1e-10));
    assertThat(Scheme.SLIDE.ranges(0)).isEqualTo(Coefficients.FAIR);
  }

  @ParameterizedTest
  @CsvSource({"PHI, -0.5", "PHI, 0.12", "BETA, 0", "BETA, 0.43"})
  void anUnfairnessOutOfReachIsRefused(Scheme scheme, double mu) {
    assertThat(scheme.objection(mu)).get().asString().contains("slide");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "smpso",
        "fcpso",
        "em-smpso",
        "{name: em-smpso, mu: -0.3}",
        "{name: em-smpso, mu: 0.18}"
      })
  void aRealRunConstrictsAsOftenAsMuDrawnSays(String algorithm) {
    RunSpec run =
        Fixtures.spec(
            "{algorithms: [%s], problems: zdt1, evaluations: 200000}".formatted(algorithm));
    // Four standard errors, which is well below the gap between mu and mu_drawn.
    assertThat(Execution.of(run).series().get("constricted") - 0.5)
        .isCloseTo(run.algorithm().unfairness().muDrawn(), within(0.0045));
  }
}
