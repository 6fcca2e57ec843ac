package io.swarmgrid.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import scala.jdk.javaapi.CollectionConverters;

class ProblemAlterationsTest {
  private static final StructType ORIGIN =
      StructType.fromDDL(
          "experiment string, problem string, objectives int, name string, parameters"
              + " map<string,string>");

  private static NamedRow origin(
      String experiment, String name, int objectives, Map<String, String> parameters) {
    return new NamedRow(
        new GenericRowWithSchema(
            new Object[] {
              experiment, name, objectives, name, CollectionConverters.asScala(parameters)
            },
            ORIGIN));
  }

  private static RowList rows(NamedRow... rows) {
    return new RowList(Arrays.stream(rows));
  }

  @Test
  void itIsSilentWhereNoProblemIsAltered() {
    RowList job =
        rows(
            origin("e", "dtlz1", 3, Map.of("exact-cosine", "false", "front-sample", "0")),
            origin("e", "dtlz2", 3, Map.of("exact-cosine", "true")),
            origin("e", "zcat1", 3, Map.of("bias", "false")),
            origin("e", "org.example.Mine", 2, Map.of("upper", "1")));
    assertThat(new ProblemAlterations(job).of(job)).isEmpty();
    assertThat(new ProblemAlterations(job).experiments()).isEmpty();
  }

  @Test
  void neighboursAreNamedAsARange() {
    RowList job =
        new RowList(
            IntStream.rangeClosed(1, 9)
                .mapToObj(n -> origin("e", "wfg" + n, 3, Map.of("exact-cosine", "false"))));
    assertThat(new ProblemAlterations(job).of(job)).contains("In wfg1, wfg2, wfg4 to wfg9, cos");
  }

  @Test
  void itTellsTheTrueProblemsFromTheAlteredOnesOfTheSameLabel() {
    NamedRow plain = origin("ours", "wfg4", 5, Map.of("l", "20"));
    RowList theirs =
        rows(
            origin("theirs", "wfg4", 5, Map.of("upper", "1", "exact-cosine", "false")),
            origin("theirs", "wfg4", 10, Map.of("upper", "1", "front-sample", "50")),
            origin("theirs", "zdt6", 2, Map.of("bias", "false")));
    ProblemAlterations alterations =
        new ProblemAlterations(rows(plain, theirs.get(0), theirs.get(1), theirs.get(2)));
    assertThat(alterations.experiments()).containsExactly("theirs");
    assertThat(alterations.of(rows(plain))).startsWith("These are the true problems");
    assertThat(alterations.of(theirs))
        .startsWith("These are altered problems")
        .contains(
            "In wfg4, no variable may exceed 1,",
            "In wfg4 with 5 objectives, cos(pi/2) is 6e-17",
            "In wfg4 with 10 objectives, the reference front is an uneven sample",
            "In zdt6, the first objective");
    assertThat(alterations.of(theirs.where("problem", "wfg4")))
        .contains("In all of them, no variable");
    assertThat(alterations.of(rows(plain, theirs.get(2)))).startsWith("Some of these are altered");
  }
}
