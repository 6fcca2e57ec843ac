package io.swarmgrid.cli;

import io.swarmgrid.fairness.Coefficients;
import io.swarmgrid.fairness.Scheme;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fairness",
    description =
        "Gives the unfairness of ranges of c and beta, or the ranges that have an unfairness.")
final class FairnessCommand extends Subcommand {
  @Option(
      names = "--c",
      paramLabel = "MIN,MAX",
      description = "The range of c1 and c2. Default: 1.5,2.5.")
  @Nullable String c;

  @Option(
      names = "--beta",
      paramLabel = "MIN,MAX",
      description = "The range of the momentum factor. Default: 0,1.")
  @Nullable String beta;

  @Option(names = "--mu", paramLabel = "X", description = "An unfairness from -0.5 to 0.5.")
  @Nullable String mu;

  @Option(
      names = "--scheme",
      paramLabel = "S",
      description = "phi, beta or slide. Default: phi for mu <= 0, else beta.")
  @Nullable String scheme;

  @Mixin FormatOption format;

  @Override
  public Integer call() {
    if ((mu == null) == (c == null && beta == null) || (mu == null && scheme != null)) {
      throw new InputException("give either --c MIN,MAX --beta MIN,MAX, or --mu X [--scheme S].");
    }
    Coefficients ranges = mu == null ? given() : solved(Numbers.real("--mu", mu, -0.5, 0.5));
    List<Double> row =
        List.of(
            ranges.cMin(),
            ranges.cMax(),
            ranges.betaMin(),
            ranges.betaMax(),
            ranges.mu(),
            ranges.muDrawn());
    format
        .get()
        .print(
            out(),
            List.of("c_min", "c_max", "beta_min", "beta_max", "mu", "mu_drawn"),
            List.of(row).iterator());
    return 0;
  }

  private Coefficients given() {
    double[] cs = range("--c", c == null ? "1.5,2.5" : c, Coefficients.C_LIMIT);
    double[] betas = range("--beta", beta == null ? "0,1" : beta, 1);
    return new Coefficients(cs[0], cs[1], betas[0], betas[1]);
  }

  private static double[] range(String option, String text, double limit) {
    double[] ends = Numbers.list(option, text, 0, limit);
    if (ends.length != 2 || ends[0] > ends[1]) {
      throw new InputException(
          option + " must be MIN,MAX with the lesser first, but is " + Spelling.quote(text) + ".");
    }
    return ends;
  }

  private Coefficients solved(double wanted) {
    String typed = scheme == null ? Scheme.defaultFor(wanted).label() : scheme;
    Scheme family = Scheme.of(Spelling.choose("scheme", typed, Scheme.labels()));
    Optional<String> objection = family.objection(wanted);
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
    return family.ranges(wanted);
  }
}
