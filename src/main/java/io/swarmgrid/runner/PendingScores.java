package io.swarmgrid.runner;

import io.swarmgrid.run.CostModel;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Iterators;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;

/** A run that lacks scores. It is no record, since the Kryo in Spark 3.5 cannot serialise those. */
final class PendingScores implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The numbers of the cells that share the run. */
  final long[] cells;

  /** The keys of the scores that it has. */
  final List<String> stored;

  final double cost;

  private PendingScores(Scorer scorer, long[] cells, List<String> stored) {
    this.cells = cells;
    this.stored = stored;
    cost = CostModel.ofScores(scorer.missing(cells, stored));
  }

  /** Returns those of a grid, whether or not the runs themselves are stored. */
  static JavaPairRDD<String, PendingScores> of(GridOnSpark cells, Shared<Scorer> scorer)
      throws IOException {
    return cells
        .cellsByRun(true)
        .cogroup(cells.storedScores(), cells.partitions())
        .mapValues(
            group ->
                new PendingScores(
                    scorer.value(), GridOnSpark.sorted(group._1()), Iterators.list(group._2())))
        .filter(run -> run._2().cost > 0); // Every score has a cost.
  }
}
