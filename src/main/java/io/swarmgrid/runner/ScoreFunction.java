package io.swarmgrid.runner;

import io.swarmgrid.indicator.Score;
import io.swarmgrid.job.Grid;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import scala.Tuple2;

/** Scores stored runs. */
record ScoreFunction(Shared<Scorer> scorer)
    implements RowFunction<Tuple2<PendingScores, Scorer.Fronts>> {
  @Override
  public double cost(Tuple2<PendingScores, Scorer.Fronts> item) {
    return item._1().cost;
  }

  @Override
  public double perform(
      String runId,
      Tuple2<PendingScores, Scorer.Fronts> item,
      BatchFiles out,
      ProgressAccumulators accumulators)
      throws IOException {
    PendingScores run = item._1();
    write(runId, scorer.value(), scorer.value().missing(run.cells, run.stored), item._2(), out);
    return 1;
  }

  static void write(
      String runId,
      Scorer scorer,
      Map<Scorer.Key, Grid.Cell> wanted,
      Scorer.Fronts fronts,
      BatchFiles out)
      throws IOException {
    for (Map.Entry<Scorer.Key, Grid.Cell> each : wanted.entrySet()) {
      Scorer.Key key = each.getKey();
      Optional<Score> score = scorer.score(key, each.getValue(), fronts);
      if (score.isPresent()) {
        out.write(
            Table.SCORES,
            Rows.of(
                runId,
                key.scoring(),
                key.indicator(),
                key.evaluations(),
                score.get().value(),
                score.get().stdError()));
      }
    }
  }
}
