package io.swarmgrid.job.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.job.Job;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names and keys that seem to say one thing, where the job would do another. */
class MeaningTest {
  private static final String PLAIN =
      """
      algorithms: smpso
      problems:
        - name: p
          command: [cat]
          variables: [{name: w, from: 0, to: 1}]
          objectives: [mass, OBJECTIVE]
          constraints: [CONSTRAINT]
      """;

  private static String with(String kind, String item) {
    return PLAIN.replace(kind, item).replace("OBJECTIVE", "sag").replace("CONSTRAINT", "g");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          CONSTRAINT | 'margin >= 0' | {name: 'margin', at-least: 0}
          CONSTRAINT | {name: margin>0} | {name: 'margin', at-least: 0}
          CONSTRAINT | 0 <= margin | {name: 'margin', at-least: 0}
          CONSTRAINT | gap ≥ 1.5e-3 mm | {name: 'gap', at-least: 1.5e-3}
          CONSTRAINT | 40 < f < 60 | {name: 'f', at-least: 40, at-most: 60}
          CONSTRAINT | share == 100% | {name: 'share', equals: 100}
          CONSTRAINT | {name: c, at-least} | has no at-least
          CONSTRAINT | {name: c, at-least: 2, at-most: 1} | Swap
          CONSTRAINT | {name: c, at-least: 2, equals: 1} | Remove one kind
          OBJECTIVE | max life | {name: 'max life', maximize: true}
          OBJECTIVE | Life (max) | maximize: true
          OBJECTIVE | maximise_yield% | {name: 'maximise_yield%', maximize: true}
          OBJECTIVE | score (higher is better) | maximize: true
          OBJECTIVE | accuracy ↑ | maximize: true
          """)
  void whatPlainlyOrdersTheOppositeIsRefusedWithTheCure(String kind, String item, String cure) {
    assertThatThrownBy(() -> Fixtures.job(with(kind, item)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(kind.equals("OBJECTIVE") ? "line 6" : "line 7", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          OBJECTIVE | max_stress | 1
          OBJECTIVE | max stress (MPa) | 1
          OBJECTIVE | lifeMax | 1
          OBJECTIVE | -life | 1
          OBJECTIVE | {name: life, maximize} | 1
          OBJECTIVE | {name: maximize life, maximize: false} | 1
          OBJECTIVE | {name: max life, maximize: false} | 0
          OBJECTIVE | min cost | 0
          OBJECTIVE | minimize max error | 0
          OBJECTIVE | climax | 0
          CONSTRAINT | stress <= 200 | 1
          CONSTRAINT | strength >= load | 1
          CONSTRAINT | inflow == outflow | 1
          CONSTRAINT | margin_at_least_3 | 1
          CONSTRAINT | stress at T=300 | 1
          CONSTRAINT | {name: margin >= 0, at-most: 0} | 0
          CONSTRAINT | g1 <= 0 | 0
          CONSTRAINT | 0 >= g1 | 0
          CONSTRAINT | flow a->b | 0
          CONSTRAINT | max_stress | 0
          """)
  void whatMayBeRightKeepsItsRunsAndIsWarnedOfIfInDoubt(String kind, String item, int warnings) {
    Job job = Fixtures.job(with(kind, item));
    assertThat(job.warnings()).hasSize(warnings);
    assertThat(Fixtures.spec(with(kind, item)).id())
        .isEqualTo(Fixtures.spec(with(kind, "plain")).id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sag | {name: life, minimize: false} | Write 'maximize: true' if more is better
          sag | {name: life, minimze: true} | Write 'maximize: true' if more is better
          sag | {name: life, maximizr: true} | Write 'maximize: true' if more is better
          sag | {name: life, direction: maximize} | Write 'maximize: true' if more is better
          sag | {name: cost, threshold: 100} | Give the worst values of interest as 'reference-point
          [g] | [{name: g, max: 200}] | Write 'at-most: X' for an upper limit
          [g] | [{name: g, at-lest: 2}] | Write 'at-most: X' for an upper limit
          from: 0 | low: 0 | Did you mean 'from'?
          to: 1 | high: 1 | Did you mean 'to'?
          to: 1 | max: 1 | Did you mean 'to'?
          to: 1 | to: 1, step: 0.1 | For steps, write 'values: {from
          to: 1 | to: 1, type: float | Did you mean 'real'?
          to: 1 | to: 1, zone: k | Valid: name
          to: 1 | to: 1, no-log: true | Valid: name
          from: 0, to: 1 | bounds: [0, 1] | Write 'from: 0, to: 1'.
          name: p | directions: [min, max] | An objective is minimised unless
          name: p | gravity: 5 | Valid: name
          [cat] | [cat]/    on-failure: skip | Did you mean 'infeasible'?
          [cat] | [cat]/    feasible-when: at-least-zero | For one that holds from zero up
          smpso | smpso/humidity: 20 | Valid: name
          smpso | smpso/n_trials: 20 | Did you mean 'evaluations'?
          smpso | smpso/scoring: {ref_point: [1, 2]} | Did you mean 'reference-point'?
          smpso | {name: smpso, pop_size: 20} | Did you mean 'swarm-size'?
          """)
  void aHintGoesByMeaningOrIsLeftOut(String right, String wrong, String hint) {
    String job = with("OBJECTIVE", "sag").replace(right, wrong.replace('/', '\n'));
    assertThatThrownBy(() -> Fixtures.job(job)).hasMessageContaining("'. " + hint);
  }

  @Test
  void noNameLeadsToItsOpposite() {
    assertThat(
            List.of(
                Spelling.unknown("parameter", "speed-min", List.of("speed-max", "c")),
                Spelling.unknown("parameter", "lower-bound", List.of("upper-bound")),
                Spelling.unknown("key", "unnormalize", List.of("normalize")),
                Spelling.unknown("option", "--report", List.of("--no-report"))))
        .noneMatch(complaint -> complaint.contains("Did you mean"));
  }
}
