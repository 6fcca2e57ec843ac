package io.swarmgrid.analysis;

import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Rows;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The functions that the views call. */
final class Functions {
  private Functions() {}

  static void register(SparkSession spark) {
    register(spark, "rank_sum_p", (a, b) -> Statistics.rankSumP(Rows.doubles(a), Rows.doubles(b)));
    register(
        spark,
        "chance_greater",
        (a, b) -> Statistics.chanceGreater(Rows.doubles(a), Rows.doubles(b)));
    register(spark, "least_rank_sum_p", (n, m) -> Statistics.leastRankSumP(whole(n), whole(m)));
    register(
        spark,
        "chi_squared_p",
        (value, degrees) ->
            value == null
                ? null
                : Statistics.chiSquaredP(((Number) value).doubleValue(), whole(degrees)));
    register(
        spark,
        "critical_difference",
        (algorithms, problems) ->
            Statistics.criticalDifference(whole(algorithms), whole(problems)));
    spark
        .udf()
        .register(
            "median_interval_rank",
            (UDF1<Object, Integer>) n -> Statistics.medianIntervalRank(whole(n)),
            DataTypes.IntegerType);
    spark
        .udf()
        .register("is_effort", (UDF1<String, Boolean>) Indicators::isEffort, DataTypes.BooleanType);
    spark
        .udf()
        .register(
            "nondominated",
            (UDF2<Object, Object, Integer[]>) Functions::nondominated,
            DataTypes.createArrayType(DataTypes.IntegerType));
  }

  /** Returns the indices of the non-dominated points, given which objectives are maximised. */
  private static Integer[] nondominated(Object points, Object maximized) {
    double[][] minimised = Senses.of(Rows.<Boolean>list(maximized)).flip(Rows.points(points));
    return Points.nondominated(
            IntStream.range(0, minimised.length).boxed().toList(), i -> minimised[i])
        .toArray(Integer[]::new);
  }

  /** A function of SQL values that gives a double or null. */
  private interface OfTwo extends UDF2<Object, Object, Double> {
    @Override
    @SuppressWarnings("NullAway") // SQL has nulls, though Spark's interface does not say so.
    @Nullable Double call(@Nullable Object first, @Nullable Object second);
  }

  private static void register(SparkSession spark, String name, OfTwo function) {
    spark.udf().register(name, function, DataTypes.DoubleType);
  }

  private static int whole(@Nullable Object number) {
    return ((Number) Objects.requireNonNull(number)).intValue();
  }
}
