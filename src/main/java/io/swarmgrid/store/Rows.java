package io.swarmgrid.store;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.Seq;

/** Reads the nested values of Spark rows, by calls that Scala 2.12 and 2.13 both have. */
public final class Rows {
  private Rows() {}

  /** Returns a row to write. */
  public static Object[] of(@Nullable Object... values) {
    return values;
  }

  /** Returns the items of an array value; none if it is null. */
  @SuppressWarnings("unchecked")
  public static <T> List<T> list(@Nullable Object array) {
    List<T> items = new ArrayList<>();
    if (array != null) {
      for (scala.collection.Iterator<T> each = ((Seq<T>) array).iterator(); each.hasNext(); ) {
        items.add(each.next());
      }
    }
    return items;
  }

  /** Returns an {@code array<bigint>} value. */
  public static long[] longs(@Nullable Object array) {
    return Rows.<Long>list(array).stream().mapToLong(Long::longValue).toArray();
  }

  /** Returns an {@code array<double>} value. */
  public static double[] doubles(@Nullable Object array) {
    return Rows.<Double>list(array).stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns an {@code array<array<double>>} value. */
  public static double[][] points(@Nullable Object array) {
    return list(array).stream().map(Rows::doubles).toArray(double[][]::new);
  }

  /** Returns a row of a stored table as {@link RowWriter} takes it. */
  public static Object[] storable(Row row) {
    return IntStream.range(0, row.size()).mapToObj(i -> storableValue(row.get(i))).toArray();
  }

  private static @Nullable Object storableValue(@Nullable Object value) {
    if (value instanceof Row struct) {
      return storable(struct);
    } else if (value instanceof scala.collection.Map<?, ?> map) {
      return entries(map, Rows::storableValue);
    }
    return value instanceof Seq ? list(value).stream().map(Rows::storableValue).toList() : value;
  }

  /** Returns a map with Java's class, and with a function applied to each key and value. */
  private static Map<@Nullable Object, @Nullable Object> entries(
      scala.collection.Map<?, ?> map, UnaryOperator<@Nullable Object> each) {
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (scala.collection.Iterator<? extends Tuple2<?, ?>> pairs = map.iterator();
        pairs.hasNext(); ) {
      Tuple2<?, ?> pair = pairs.next();
      entries.put(each.apply(pair._1()), each.apply(pair._2()));
    }
    return entries;
  }

  /** Returns any value of a row with Java's lists and maps in place of Spark's and Scala's. */
  public static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Seq) {
      return list(value).stream().map(Rows::plain).toList();
    } else if (value instanceof Row struct) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      IntStream.range(0, struct.size())
          .forEach(i -> fields.put(struct.schema().fieldNames()[i], plain(struct.get(i))));
      return fields;
    } else if (value instanceof scala.collection.Map<?, ?> map) {
      return entries(map, Rows::plain);
    } else if (value instanceof Float number) {
      return Double.valueOf(number.toString());
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value;
  }
}
