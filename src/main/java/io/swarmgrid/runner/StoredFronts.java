package io.swarmgrid.runner;

import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Rows;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The objectives of a stored run's fronts. A plain class, since Kryo 4 cannot read records. */
final class StoredFronts implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Long evaluationsToTarget;
  private final long[] counts;
  private final double[][][] fronts;

  private StoredFronts(Row row) {
    evaluationsToTarget = row.isNullAt(1) ? null : row.getLong(1);
    counts = Rows.<Long>list(row.get(2)).stream().mapToLong(Long::longValue).toArray();
    List<Object> all = Rows.list(row.get(3));
    all.add(row.get(4));
    fronts = all.stream().map(Rows::points).toArray(double[][][]::new);
  }

  /** Reads the successful runs, without their variables. */
  static JavaPairRDD<String, StoredFronts> read(SparkSession spark, Store store)
      throws IOException {
    return store
        .read(spark, Table.RUNS)
        .where("status = 'ok'")
        .selectExpr(
            "run_id",
            "if(reached, evaluations, null)",
            "trace.evaluations",
            "trace.front",
            "if(front_size > 0, front.f, null)")
        .javaRDD()
        .mapToPair(row -> new Tuple2<>(row.getString(0), new StoredFronts(row)));
  }

  Scorer.Fronts value() {
    return new Scorer.Fronts(evaluationsToTarget, counts, fronts);
  }
}
