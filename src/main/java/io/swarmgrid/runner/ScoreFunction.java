package io.swarmgrid.runner;

import io.swarmgrid.indicator.Score;
import io.swarmgrid.job.Grid;
import io.swarmgrid.run.CostModel;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** Scores stored runs. */
record ScoreFunction(Broadcast<Scorer> scorer) implements RowFunction<PendingScores> {

  /** Returns the runs that lack a score, whether or not they are stored. */
  JavaPairRDD<String, PendingScores> lacking(GridOnSpark cells, SparkSession spark, Store store)
      throws IOException {
    return cells
        .cellsByRun(true)
        .cogroup(storedKeys(spark, store), cells.partitions())
        .flatMapValues(
            group ->
                lacking(GridOnSpark.sorted(group._1()), Iterators.list(group._2())).stream()
                    .iterator());
  }

  private Optional<PendingScores> lacking(long[] cells, List<String> stored) {
    Map<Scorer.Key, Grid.Cell> missing = scorer.value().missing(cells, stored);
    double cost = CostModel.ofScores(missing);
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(new PendingScores(cells, stored.toArray(String[]::new), cost, null));
  }

  static JavaPairRDD<String, String> storedKeys(SparkSession spark, Store store)
      throws IOException {
    if (store.files(Table.SCORES).isEmpty()) {
      return JavaPairRDD.fromJavaRDD(SparkSessions.context(spark).emptyRDD());
    }
    return store
        .read(spark, Table.SCORES)
        .select("run_id", "scoring", "indicator", "evaluations")
        .javaRDD()
        .mapToPair(
            row ->
                new Tuple2<>(
                    row.getString(0),
                    new Scorer.Key(
                            row.getString(1),
                            row.getString(2),
                            row.isNullAt(3) ? null : row.getLong(3))
                        .text()));
  }

  /** Keeps the runs that succeeded, and gives them their fronts. */
  static JavaPairRDD<String, PendingScores> withFronts(
      JavaPairRDD<String, PendingScores> lacking, JavaPairRDD<String, StoredFronts> fronts) {
    return lacking
        .join(fronts, Math.max(lacking.getNumPartitions(), fronts.getNumPartitions()))
        .mapValues(
            pair ->
                new PendingScores(pair._1().cells, pair._1().stored, pair._1().cost, pair._2()));
  }

  @Override
  public double cost(PendingScores item) {
    return item.cost;
  }

  @Override
  public double perform(
      String runId, PendingScores item, BatchFiles out, ProgressAccumulators accumulators)
      throws IOException {
    write(
        runId,
        scorer.value(),
        scorer.value().missing(item.cells, List.of(item.stored)),
        Objects.requireNonNull(item.fronts).value(),
        out);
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
