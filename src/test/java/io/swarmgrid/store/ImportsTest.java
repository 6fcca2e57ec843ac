package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportsTest {
  private static String describe(String problem) {
    return Imports.describe(
        Fixtures.spec("algorithms: [smpso]\nproblems: [" + problem + "]").problem());
  }

  @Test
  void aFrontStaysWithABuiltInProblemThatHasSinceGainedParameters() {
    Map<String, String> stored =
        Map.of("objectives", "5", "k", "10", "variables", "14", "shift", "0");
    assertThat(Imports.describeStored("dtlz2", stored, 5, 14))
        .isEqualTo(describe("{name: dtlz2, objectives: 5}"))
        .isNotEqualTo(describe("{name: dtlz2, objectives: 5, exact-cosine: false}"));
  }

  @Test
  void anExternalProblemUnderABuiltInNameGainsNone() {
    assertThat(Imports.describeStored("dtlz2", Map.of(), 3, 12)).isEqualTo("dtlz2 {} 3 12");
  }
}
