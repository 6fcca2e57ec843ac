package io.swarmgrid.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Gadget;
import io.swarmgrid.Shelf;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.run.evaluation.JournalEntry;
import io.swarmgrid.run.evaluation.JournalException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that is executed again over a part of its journal. */
class ReplayTest {
  private static final String JOB =
      "{evaluations: 330, trace: {every: 50}, algorithms: %s, problems: {name: io.swarmgrid.Gadget,"
          + " %s}}";

  private final Shelf shelf = new Shelf();

  private RunResult run(String algorithm, String keys) {
    Gadget.CALLS.set(0);
    return Execution.of(Fixtures.spec(JOB.formatted(algorithm, keys)), shelf);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nsga3", "moead", "tuned-swarm", "heterogeneous-pso", "random-search"})
  void onlyWhatIsMissingIsPaidAgainAndTheBitsAreTheSame(String algorithm) {
    String keys = "trouble: unbuilt, journal: true";
    List<String> undisturbed = Fixtures.bits(run(algorithm, keys));
    assertThat(shelf.kept).hasSize(330);
    // The end is lost, and two that were in flight.
    shelf.kept.keySet().removeIf(number -> number > 250 || number == 243 || number == 248);
    assertThat(Fixtures.bits(run(algorithm, keys + ", workers: 3"))).isEqualTo(undisturbed);
    assertThat(Gadget.CALLS).hasValue(82);
    assertThat(shelf.kept).hasSize(330);
  }

  @Test
  void aRunThatFailedGoesOnOnceFailuresAreAllowed() {
    assertThat(run("nsga2", "trouble: nan").error()).contains("Its evaluations are stored");
    int paid = shelf.kept.size() - 1;
    List<String> resumed = Fixtures.bits(run("nsga2", "trouble: nan, on-failure: infeasible"));
    assertThat(Gadget.CALLS).hasValue(330 - paid);
    shelf.kept.clear();
    assertThat(Fixtures.bits(run("nsga2", "trouble: nan, on-failure: infeasible")))
        .isEqualTo(resumed);
  }

  @Test
  void theFailuresOfAnOutageAreTriedAgainAndEarlierOnesAreNot() {
    String keys = "trouble: nan, on-failure: infeasible, max-failures: 1";
    List<String> undisturbed = Fixtures.bits(run("smpso", keys));
    shelf.kept.keySet().removeIf(number -> number > 300);
    long lastSuccess =
        shelf.kept.headMap(251L).values().stream()
            .filter(each -> !each.failed())
            .mapToLong(JournalEntry::number)
            .max()
            .orElseThrow();
    shelf.kept.replaceAll(
        (number, each) ->
            new JournalEntry(
                number,
                each.x(),
                number > 250 ? Outcome.failed(4, "no licence") : each.outcome(),
                10 * number,
                1));
    assertThat(Fixtures.bits(run("smpso", keys))).isEqualTo(undisturbed);
    assertThat(Gadget.CALLS).hasValue(330 - lastSuccess);
  }

  @Test
  void anEvaluationOfAnotherPointIsNeverReplayed() {
    List<String> undisturbed = Fixtures.bits(run("smpso", "journal: true"));
    shelf.kept.put(
        7L,
        new JournalEntry(
            7, shelf.kept.get(8L).x(), new Outcome(new double[] {-9, 9, 0, 0}, null), 0, 1));
    assertThat(Fixtures.bits(run("smpso", "journal: true"))).isEqualTo(undisturbed);
    assertThat(Gadget.CALLS).hasValue(1);
  }

  @Test
  void aSlowProblemIsJournalledUnaskedAndABuiltInOneIsNot() {
    Execution.of(Fixtures.spec("{algorithms: smpso, problems: zdt1}"), shelf);
    run("smpso", "millis: 2, journal: false");
    assertThat(shelf.kept).isEmpty();
    run("smpso", "millis: 2, workers: 4");
    assertThat(shelf.kept).hasSize(330);
  }

  @Test
  void aJournalThatCannotBeWrittenStopsTheJob() {
    shelf.full = true;
    assertThatThrownBy(() -> run("smpso", "journal: true"))
        .isInstanceOf(JournalException.class)
        .hasRootCauseMessage("No space left on device");
  }
}
