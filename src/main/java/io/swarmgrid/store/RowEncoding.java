package io.swarmgrid.store;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.spark.sql.execution.datasources.parquet.SparkToParquetSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Lays rows out in Parquet as Spark does. A struct is an {@code Object[]}, an array a {@code List},
 * an {@code Object[]} or a {@code double[]}, and a map a {@code Map}.
 */
final class RowEncoding extends WriteSupport<Object[]> {
  private final StructType schema;

  @SuppressWarnings("NullAway.Init") // Parquet sets it before the first row.
  private RecordConsumer out;

  RowEncoding(StructType schema) {
    this.schema = schema;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is missing from the Parquet of Spark 3.5.
  public WriteContext init(Configuration configuration) {
    // Spark's defaults, since a site's settings may ask for its legacy dialect of Parquet.
    return new WriteContext(
        new SparkToParquetSchemaConverter(new SQLConf()).convert(schema), Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer consumer) {
    out = consumer;
  }

  @Override
  public void write(Object[] row) {
    out.startMessage();
    writeFields(schema, row);
    out.endMessage();
  }

  private void writeFields(StructType struct, Object[] values) {
    StructField[] fields = struct.fields();
    if (values.length != fields.length) {
      throw new IllegalArgumentException(values.length + " values for " + struct.simpleString());
    }
    for (int i = 0; i < fields.length; i++) {
      writeField(fields[i].name(), i, fields[i].dataType(), values[i]);
    }
  }

  private void writeField(String name, int index, DataType type, @Nullable Object value) {
    if (value == null) {
      return;
    }
    out.startField(name, index);
    if (value instanceof String text) {
      out.addBinary(Binary.fromString(text));
    } else if (value instanceof Double number) {
      out.addDouble(number);
    } else if (value instanceof Long number) {
      out.addLong(number);
    } else if (value instanceof Integer number) {
      out.addInteger(number);
    } else if (value instanceof Boolean flag) {
      out.addBoolean(flag);
    } else {
      out.startGroup();
      writeNested(type, value);
      out.endGroup();
    }
    out.endField(name, index);
  }

  private void writeNested(DataType type, Object value) {
    if (type instanceof StructType struct) {
      writeFields(struct, (Object[]) value);
    } else if (type instanceof MapType map) {
      List<? extends Map.Entry<?, ?>> pairs = List.copyOf(((Map<?, ?>) value).entrySet());
      repeat(
          "key_value",
          pairs.size(),
          i -> {
            writeField("key", 0, map.keyType(), pairs.get(i).getKey());
            writeField("value", 1, map.valueType(), pairs.get(i).getValue());
          });
    } else if (value instanceof double[] numbers) {
      repeat(
          "list",
          numbers.length,
          i -> {
            out.startField("element", 0);
            out.addDouble(numbers[i]);
            out.endField("element", 0);
          });
    } else {
      List<?> items = value instanceof Object[] array ? Arrays.asList(array) : (List<?>) value;
      repeat(
          "list",
          items.size(),
          i -> writeField("element", 0, ((ArrayType) type).elementType(), items.get(i)));
    }
  }

  private void repeat(String name, int count, IntConsumer writeOne) {
    if (count > 0) {
      out.startField(name, 0);
      for (int i = 0; i < count; i++) {
        out.startGroup();
        writeOne.accept(i);
        out.endGroup();
      }
      out.endField(name, 0);
    }
  }
}
