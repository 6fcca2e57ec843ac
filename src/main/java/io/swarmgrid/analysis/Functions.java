package io.swarmgrid.analysis;

import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The functions that the views call. */
final class Functions {
  private static final DataType NUMBERS = DataTypes.createArrayType(DataTypes.DoubleType);
  private static final DataType POINTS = DataTypes.createArrayType(NUMBERS);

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
    // Null for a name that is no indicator, such as an algorithm's own series.
    spark
        .udf()
        .register(
            "is_higher_better",
            (UDF1<String, Object>) Functions::isHigherBetter,
            DataTypes.BooleanType);
    spark
        .udf()
        .register(
            "mean_interval",
            (UDF1<Object, double[]>) values -> Statistics.meanInterval(Rows.doubles(values)),
            NUMBERS);
    spark
        .udf()
        .register("rank_sum_shift", (UDF2<Object, Object, double[]>) Functions::shift, NUMBERS);
    spark
        .udf()
        .register(
            "attainment_surfaces",
            (UDF1<Object, List<double[][]>>) runs -> Attainment.surfaces(fronts(runs)),
            DataTypes.createArrayType(POINTS));
    spark
        .udf()
        .register(
            "attainment_regions",
            (UDF2<Object, Object, List<double[]>>) Functions::regions,
            POINTS);
  }

  @SuppressWarnings("NullAway") // SQL has nulls, though Spark's interface does not say so.
  private static Object isHigherBetter(String name) {
    return Indicators.CATALOG.names().contains(name)
        ? Indicators.CATALOG.get(name).higherIsBetter()
        : null;
  }

  /**
   * Returns the shift of one sorted sample from another, and its interval; nothing if one is empty.
   */
  private static double[] shift(Object first, Object second) {
    double[] a = Rows.doubles(first);
    double[] b = Rows.doubles(second);
    if (a.length == 0 || b.length == 0) {
      return new double[0];
    }
    HodgesLehmann shift = HodgesLehmann.of(a, b);
    return new double[] {shift.estimate(), shift.low(), shift.high()};
  }

  private static List<double[][]> fronts(Object runs) {
    return Rows.list(runs).stream().map(Rows::points).toList();
  }

  private static List<double[]> regions(Object ours, Object theirs) {
    List<double[]> rows = new ArrayList<>();
    Attainment.differences(
        fronts(ours),
        fronts(theirs),
        r ->
            rows.add(
                new double[] {r.left(), r.right(), r.bottom(), r.top(), r.ours(), r.theirs()}));
    return rows;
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
