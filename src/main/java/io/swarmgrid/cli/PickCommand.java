package io.swarmgrid.cli;

import io.swarmgrid.design.BestDesigns;
import io.swarmgrid.design.Design;
import io.swarmgrid.design.DesignRanking;
import io.swarmgrid.design.Limit;
import io.swarmgrid.design.Weights;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "pick",
    description =
        "Picks from the designs that no run has beaten: by limits, by weights, or at the knee,"
            + " which is the default.")
final class PickCommand extends DesignsCommand {
  private static final int MAX_LIMITS = 1000;

  @Option(
      names = "--limit",
      paramLabel = "LIMIT",
      description =
          "Such as 'mass<=12' or 'alloy=steel', in the problem's own units. May be repeated. Alone,"
              + " it prints all that meet the limits.")
  List<String> limits = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "LIST",
      description = "How much each objective matters, such as mass=3,life=1 or 3,1. Units do not.")
  @Nullable String weights;

  @Option(
      names = "--knee",
      description = "The design beyond which a small gain in one objective costs much in another.")
  boolean knee;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "So many designs, the best first. The default is 1.")
  @Nullable String top;

  @Override
  int execute() throws IOException {
    if (knee && weights != null) {
      throw new InputException("--knee and --weights are two ways to choose. Keep one of them.");
    } else if (limits.size() > MAX_LIMITS) {
      throw new InputException("--limit may be given 1,000 times. Use fewer.");
    }
    List<Limit> read = limits.stream().map(Limit::new).toList();
    if (!read.isEmpty() && !knee && weights == null && top == null) {
      return print(read, BestDesigns::designs);
    }
    Optional<Weights> given = Optional.ofNullable(weights).map(Weights::parse);
    long count = top == null ? 1 : Numbers.whole("--top", top, 1, Integer.MAX_VALUE);
    return print(read, best -> ordered(best, given).stream().limit(count).toList());
  }

  /** Users call this many times over, so it says in one line that there are warnings. */
  @Override
  void warnOfRuns(BestDesigns best, List<String> warnings) {
    if (!warnings.isEmpty()) {
      warn("runs of " + best.problem().instance() + " had warnings, which 'designs' shows.");
    }
  }

  private List<Design> ordered(BestDesigns best, Optional<Weights> given) {
    DesignRanking ranking = new DesignRanking(best);
    if (given.isPresent()) {
      return ranking.byWeights(given.get().of(best.columns().objectives()));
    } else if (!ranking.hasKnee() && best.designs().size() > 1) {
      warn(
          "these designs have no knee: their front is straight or hollow. Equal weights decide"
              + " instead.");
    }
    return ranking.fromKnee();
  }
}
