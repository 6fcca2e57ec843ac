package io.swarmgrid.analysis;

import static io.swarmgrid.store.Rows.doubles;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Senses;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.UDFRegistration;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** The functions that the views call. */
final class Functions {
  private static final DataType NUMBERS = createArrayType(DoubleType);
  private static final DataType POINTS = createArrayType(NUMBERS);

  private Functions() {}

  @SuppressWarnings("NullAway") // SQL has nulls, though Spark's interfaces do not say so.
  static void register(SparkSession spark) {
    UDFRegistration udf = spark.udf();
    udf.register("rank_sum_p", (a, b) -> Statistics.rankSumP(doubles(a), doubles(b)), DoubleType);
    udf.register(
        "chance_greater", (a, b) -> Statistics.chanceGreater(doubles(a), doubles(b)), DoubleType);
    udf.register(
        "least_rank_sum_p", (n, m) -> Statistics.leastRankSumP(toInt(n), toInt(m)), DoubleType);
    udf.register(
        "chi_squared_p",
        (Number value, Object degrees) ->
            value == null ? null : Statistics.chiSquaredP(value.doubleValue(), toInt(degrees)),
        DoubleType);
    udf.register(
        "critical_difference",
        (algorithms, problems) -> Statistics.criticalDifference(toInt(algorithms), toInt(problems)),
        DoubleType);
    udf.register("median_interval_rank", n -> Statistics.medianIntervalRank(toInt(n)), IntegerType);
    udf.register("is_effort", (String name) -> Indicators.isEffort(name), BooleanType);
    udf.register("is_higher_better", (String name) -> isHigherBetter(name), BooleanType);
    udf.register("nondominated", Functions::nondominated, createArrayType(IntegerType));
    udf.register("mean_interval", values -> Statistics.meanInterval(doubles(values)), NUMBERS);
    udf.register("rank_sum_shift", Functions::shift, NUMBERS);
    udf.register(
        "attainment_surfaces", runs -> Attainment.surfaces(fronts(runs)), createArrayType(POINTS));
    udf.register("attainment_regions", Functions::regions, POINTS);
  }

  /** Null for a name that is no indicator, such as an algorithm's own series. */
  private static @Nullable Boolean isHigherBetter(String name) {
    return Indicators.CATALOG.names().contains(name)
        ? Indicators.CATALOG.get(name).higherIsBetter()
        : null;
  }

  /**
   * Returns the shift of one sorted sample from another, and its interval; nothing if one is empty.
   */
  private static double[] shift(Object first, Object second) {
    double[] a = doubles(first);
    double[] b = doubles(second);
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

  private static int toInt(Object number) {
    return ((Number) number).intValue();
  }
}
