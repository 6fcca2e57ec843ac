package io.swarmgrid.job.read;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.job.ProblemSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceFrontFileTest {
  @TempDir Path folder;

  /** The problem before it reads the same file, and finds all three rows feasible. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraints: [{name: g1, at-most: 9}] | 1 3; 2 2; 3 1
          constraints: 1 | 1 3; 2 2
          constraints: [{name: g1, at-least: 0}] | 2 2; 3 1
          constraints: [{name: g1, equals: 4}] | 3 1
          constraints: [g1], feasible-when: zero | 2 2
          constraints: 1, feasible-when: zero | 2 2
          """)
  void aProblemKeepsTheRowsThatMeetItsOwnConstraints(String keys, String front) throws IOException {
    Files.writeString(folder.resolve("front.csv"), "f1,f2,g1\n1,3,-1\n2,2,0\n3,1,4\n");
    String job =
        """
        algorithms: nsga2
        problems:
          - {name: loose, %1$s, constraints: [{name: g1, at-most: 5}]}
          - {name: own, %1$s, %2$s}
        """
            .formatted(
                "command: [cat], bounds: [[0, 1]], objectives: 2, reference-front: front.csv",
                keys);
    List<ProblemSpec> problems =
        JobReader.read(Files.writeString(folder.resolve("job.yaml"), job)).problems().toList();
    assertThat(problems.get(0).reference().points())
        .isDeepEqualTo(Fixtures.points("1 3; 2 2; 3 1"));
    assertThat(problems.get(1).reference().points()).isDeepEqualTo(Fixtures.points(front));
  }
}
