package io.swarmgrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.report.figure.Overview;
import io.swarmgrid.report.figure.Tile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadlinesTest {
  private static final StructType CELL =
      StructType.fromDDL(
          "experiment string, problem string, objectives int, indicator string, indicator_order"
              + " int, higher_is_better boolean, baseline string, algorithm string, runs int,"
              + " pending int, median_of_all double, verdict string, equivalence string, continued"
              + " int");
  private static final StructType STANDING =
      StructType.fromDDL(
          "experiment string, indicator string, algorithm string, mean_rank double, ranked int");

  private static NamedRow cell(
      String experiment,
      String problem,
      String algorithm,
      double eps,
      String verdict,
      String equivalence) {
    return new NamedRow(
        new GenericRowWithSchema(
            new Object[] {
              experiment,
              problem,
              2,
              "eps",
              0,
              false,
              "old",
              algorithm,
              9,
              0,
              eps,
              verdict,
              equivalence,
              0
            },
            CELL));
  }

  private static Stream<NamedRow> pair(
      String experiment,
      String problem,
      double old,
      double young,
      String verdict,
      String equivalence) {
    return Stream.of(
        cell(experiment, problem, "old", old, null, null),
        cell(experiment, problem, "new", young, verdict, equivalence));
  }

  private static Stream<NamedRow> ranks(String experiment, double ofNew, int problems) {
    return Stream.of("old", "new")
        .map(
            label ->
                new NamedRow(
                    new GenericRowWithSchema(
                        new Object[] {
                          experiment,
                          "eps",
                          label,
                          label.equals("new") ? ofNew : 3 - ofNew,
                          problems
                        },
                        STANDING)));
  }

  private static List<Overview> overviews(
      List<NamedRow> cells, List<NamedRow> standings, Set<String> altered) {
    return Overview.of(new RowList(cells.stream()), new RowList(standings.stream()), altered);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, better, 50% better, 5", "-2, -2.1, better, 5% better, 3",
        "1, 1.0001, worse, 0.01% worse, -1", "0, 3, worse, worse, -5",
    "Infinity, 3, better, better, 5", "3, Infinity, tie, worse, -5",
        "Infinity, Infinity, tie, level, 0", "1, 90, worse, 'over 1,000% worse', -5",
    // The verdict goes by all pairs of runs, and the medians may disagree.
    "2, 3, better, 50% worse, 1"
  })
  void aTileHasTheSideAndSizeOfTheDifference(
      double old, double young, String verdict, String words, int level) {
    Tile tile =
        overviews(pair("e", "p", old, young, verdict, null).toList(), List.of(), Set.of())
            .get(0)
            .tiles()
            .get(1);
    assertThat(tile.difference()).isEqualTo(words);
    assertThat(tile.level()).isEqualTo(level);
    assertThat(tile.best()).isEqualTo(young < old);
  }

  @Test
  void experimentsWithTheSameAlgorithmsShareAPictureAndWeighByTheirProblems() {
    List<NamedRow> cells =
        Stream.of(
                pair("a", "p", 1, 1.001, "worse", "equivalent"),
                    pair("b", "p", 1, 0.8, "better", "better"),
                pair("b", "q", 1, 0.4, "better", "better"),
                    pair("b", "r", 1, 0.9, "tie", "undecided"))
            .flatMap(rows -> rows)
            .toList();
    List<Overview> overviews =
        overviews(cells, Stream.concat(ranks("a", 2, 1), ranks("b", 1, 3)).toList(), Set.of());
    assertThat(overviews(cells, List.of(), Set.of("b")))
        .as("altered problems are not ranked with true ones")
        .hasSize(2);
    assertThat(overviews).hasSize(1);
    assertThat(overviews.get(0).meanRanks())
        .containsExactly(Map.entry("new", 1.25), Map.entry("old", 1.75));
    assertThat(Headlines.of(overviews.get(0)))
        .containsExactly(
            "new comes first by additive epsilon over 4 problems, ahead of old, and is the best on"
                + " 3; other problems might change that order.",
            "new is significantly better than the baseline old on 2 problems, and worse on 1.",
            "Those 3 differences have a median size of 20%, and 1 is within the margin.");
  }

  @Test
  void aLeadWithoutATestBehindItIsSaidToBeUnsure() {
    List<NamedRow> cells =
        Stream.concat(pair("a", "p", 1, 2, null, null), pair("a", "q", 1, 3, null, null)).toList();
    assertThat(Headlines.of(overviews(cells, ranks("a", 2, 2).toList(), Set.of()).get(0)))
        .containsExactly(
            "old comes first by additive epsilon over 2 problems, ahead of new, and is the best on"
                + " 2; other problems might change that order.",
            "Too few runs gave a value to tell whether new really differs from old.");
  }

  /** The sign test gives 2/32 and 2/64 without a loss, and 18/256 and 20/512 with one. */
  @ParameterizedTest
  @CsvSource({
    "5, 0, 0, true",
    "6, 0, 0, false",
    "6, 0, 9, false",
    "7, 1, 0, true",
    "8, 1, 0, false"
  })
  void aLeadIsSureIfItHoldsOnEnoughProblems(int wins, int losses, int ties, boolean unsure) {
    int problems = wins + losses + ties;
    List<NamedRow> cells =
        IntStream.range(0, problems)
            .boxed()
            .flatMap(
                p -> pair("a", "p" + p, 2, p < wins ? 1 : p < wins + losses ? 3 : 2, null, null))
            .toList();
    double rank = (wins + 2 * losses + 1.5 * ties) / problems;
    assertThat(
            Headlines.of(overviews(cells, ranks("a", rank, problems).toList(), Set.of()).get(0))
                .get(0))
        .startsWith("new comes first")
        .endsWith(
            "the best on " + wins + (unsure ? "; other problems might change that order." : "."));
  }

  @Test
  void aProblemThatTheRanksLeaveOutIsNotCountedAmongThem() {
    List<NamedRow> cells =
        Stream.concat(
                pair("a", "p", 1, 2, null, null), Stream.of(cell("a", "q", "old", 1, null, null)))
            .toList();
    assertThat(Headlines.of(overviews(cells, ranks("a", 2, 1).toList(), Set.of()).get(0)).get(0))
        .contains("over 1 problem,", "the best on 1 of the 2 shown");
  }
}
