package io.swarmgrid.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Child;
import io.swarmgrid.Cli;
import io.swarmgrid.Duck;
import io.swarmgrid.Programs;
import io.swarmgrid.Queries;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.Troubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The views of attainment, equivalence and targets on one study, against R and DuckDB. */
class PeersTest {
  @TempDir static Path folder;
  private static Path results;
  private static Views views;

  @BeforeAll
  static void run() throws IOException {
    results = folder.resolve("results");
    System.setProperty(Troubles.SWITCH, "true");
    SharedSpark.updateWithFailures(
        results,
        """
        seeds: 8
        evaluations: 400
        algorithms: [{name: nsga2, population-size: 10}, {name: nsga2, population-size: 12, label: like}, random-search]
        problems:
          - zdt1
          - {name: io.swarmgrid.Gadget, label: gadget}
          - {name: io.swarmgrid.Troubles, label: broken, trouble: throw}
        scoring: {indicators: [hv, igd]}
        trace: {every: 100, indicators: [hv, igd]}
        report: {margin: {IGD: 60%, hypervolume: 0.05}}
        """);
    System.clearProperty(Troubles.SWITCH);
    views = Queries.of(results, "samples").views();
  }

  private static List<String> sql(String query) throws IOException {
    return views.query(query).collectAsList().stream().map(row -> row.mkString(",")).toList();
  }

  /** Runs a script of R, which finds each query's rows in a data frame: t1, t2 and so on. */
  private static List<String> inR(String script, String... queries) throws Exception {
    String rscript = Programs.require("Rscript");
    StringBuilder text =
        new StringBuilder("if (!requireNamespace('eaf', quietly = TRUE)) quit(status = 3)\n");
    for (int i = 1; i <= queries.length; i++) {
      String header = String.join(",", views.query(queries[i - 1]).columns());
      Files.writeString(
          folder.resolve(i + ".csv"),
          header + "\n" + String.join("\n", sql(queries[i - 1])) + "\n");
      text.append("t%s <- read.csv('%1$s.csv')\n".formatted(i));
    }
    Cli answer =
        Child.run(
            folder, Map.of(), rscript, Files.writeString(folder.resolve("check.R"), text + script));
    Programs.need(answer.status() != 3, "R lacks the package eaf");
    return answer.succeeded().out().lines().map(String::strip).toList();
  }

  /** Gadget's second objective is maximised. */
  @Test
  void attainmentAndItsDifferencesAreThoseOfRsEaf() throws Exception {
    assertThat(
            inR(
                """
                for (p in c('zdt1', 'gadget')) {
                  sign <- if (p == 'gadget') -1 else 1
                  sets <- function(a) with(subset(t1, problem == p & algorithm == a), cbind(f1, sign * f2, seed))
                  sorted <- function(m) unname(m[do.call(order, as.data.frame(m)), ])
                  theirs <- as.matrix(eaf::eafs(sets('like')[, 1:2], sets('like')[, 3]))
                  ours <- with(subset(t2, problem == p), cbind(f1, sign * f2, 100 * share))
                  cat(nrow(ours) > 20, isTRUE(all.equal(sorted(ours), sorted(theirs), tolerance = 1e-14)), '')

                  # The two cut the plane differently, so they are compared at goals between all the edges.
                  boxes <- eaf::eafdiff(sets('like'), sets('nsga2'), rectangles = TRUE)
                  mine <- with(subset(t3, problem == p), cbind(f1_from, pmin(sign * f2_from, sign * f2_to), f1_to,
                                                               pmax(sign * f2_from, sign * f2_to), 8 * difference))
                  both <- rbind(sets('like'), sets('nsga2'))
                  between <- function(v) { v <- sort(unique(signif(v, 10))); c(v[-1] - diff(v) / 2, max(v) + 1) }
                  at <- function(b) outer(between(both[, 1]), between(both[, 2]), Vectorize(function(x, y)
                    sum(b[b[, 1] < x & x < b[, 3] & b[, 2] < y & y < b[, 4], 5])))
                  cat(any(at(mine) != 0), all(at(mine) == at(boxes)), '\\n')
                }
                """,
                "SELECT problem, algorithm, seed, f[0] AS f1, f[1] AS f2 FROM fronts ORDER BY seed",
                "SELECT * FROM attainment WHERE algorithm = 'like'",
                "SELECT * FROM attainment_differences WHERE algorithm = 'like'"))
        .containsExactly("TRUE TRUE TRUE TRUE", "TRUE TRUE TRUE TRUE");
  }

  @Test
  void equivalenceIsThatOfRsTwoOneSidedTests() throws Exception {
    assertThat(
            inR(
                """
                for (i in seq_len(nrow(t2))) with(t2[i, ], {
                  sign <- if (indicator == 'hv') 1 else -1
                  of <- function(a) sign * t1$value[t1$algorithm == a & t1$problem == problem & t1$indicator == indicator]
                  a <- of(algorithm); b <- of('nsga2')
                  m <- if (indicator == 'hv') 0.05 else 0.6 * abs(median(b))
                  w <- wilcox.test(a, b, conf.int = TRUE, conf.level = 0.9)
                  within <- max(wilcox.test(a, b, mu = -m, alternative = 'greater')$p.value,
                                wilcox.test(a, b, mu = m, alternative = 'less')$p.value) < 0.05
                  # With ties, R's interval is only an approximation.
                  cat(anyDuplicated(c(a, b)) > 0 ||
                        isTRUE(all.equal(unname(c(w$estimate, w$conf.int, m)), c(gain, gain_low, gain_high, margin))),
                      within == (equivalence == 'equivalent'), '\\n')
                })
                """,
                "SELECT problem, algorithm, indicator, value FROM results",
                "SELECT * FROM equivalence WHERE problem = 'gadget' OR problem = 'zdt1' AND"
                    + " indicator = 'igd'"))
        .hasSize(6)
        .containsOnly("TRUE TRUE");
    assertThat(sql("SELECT DISTINCT equivalence FROM equivalence"))
        .contains("equivalent", "worse", "undecided");
  }

  @Test
  void failedRunsAttainNothingAndAreNeverEquivalent() throws IOException {
    assertThat(
            sql(
                "SELECT DISTINCT runs, size(flatten(sets)) FROM front_sets WHERE problem ="
                    + " 'broken'"))
        .containsExactly("8,0");
    assertThat(sql("SELECT DISTINCT equivalence FROM equivalence WHERE problem = 'broken'"))
        .containsExactly("null");
  }

  @Test
  void theAnytimeCurveCountsEveryPairOfARunAndATarget() throws IOException {
    assertThat(
            sql(
                "SELECT indicator, algorithm, evaluations, problems, pairs, reached FROM anytime"
                    + " ORDER BY 1, 2, 3"))
        .hasSize(24)
        .isEqualTo(
            Duck.query(
                results,
                """
                WITH t AS (SELECT problem, algorithm, run_id, indicator, s.evaluations, if(indicator = 'hv', -value, value) AS loss
                           FROM {job/grid} g JOIN {job/instances} i USING (problem) JOIN {scores} s USING (run_id, scoring)
                           WHERE s.evaluations IS NOT NULL),
                     ends AS (SELECT problem, indicator, min(loss) AS best, max(loss) AS worst FROM t GROUP BY ALL HAVING best < worst),
                     so_far AS (SELECT *, min(loss) OVER (PARTITION BY run_id, indicator ORDER BY evaluations) AS least FROM t)
                SELECT indicator, algorithm, evaluations, count(DISTINCT problem), count(*),
                       count(*) FILTER (least <= best + (worst - best) / 10 ** (k / 5))
                FROM so_far JOIN ends USING (problem, indicator), range(1, 21) r(k)
                GROUP BY ALL ORDER BY ALL
                """));
  }

  /** Of three problems, a resample is all one of them with chance 1/27, which is over 2.5%. */
  @Test
  void withThreeProblemsARanksIntervalIsItsRange() throws IOException {
    assertThat(
            sql(
                "SELECT indicator, algorithm, rank_low, rank_high FROM rank_intervals ORDER BY 1,"
                    + " 2"))
        .hasSize(6)
        .isEqualTo(
            sql(
                "SELECT indicator, algorithm, min(rank), max(rank) FROM ranks GROUP BY ALL ORDER BY"
                    + " 1, 2"));
  }
}
