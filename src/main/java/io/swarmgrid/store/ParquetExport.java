package io.swarmgrid.store;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * A Parquet file that a user wants a query's rows in. The driver writes it, since Spark's own
 * writer makes a folder of files, on the executors' disks.
 */
public record ParquetExport(Storage folder, String name) {
  /** Checks the place for such a file, which must not be taken for one of a folder's own. */
  public static ParquetExport at(Storage file, Store results) throws IOException {
    String given = file.describe("");
    if (!given.toLowerCase(Locale.ROOT).endsWith(".parquet")) {
      throw new InputException(
          "--out writes Parquet, so end its name with .parquet. For CSV or JSON, give --format and"
              + " redirect the output.");
    } else if (file.exists("") && !file.isFile("")) {
      throw new InputException(given + " is a folder. Give --out the name of a file.");
    }
    Storage folder = file.at(file.path("").getParent());
    if (folder.describe("").startsWith(results.storage().describe("") + "/")) {
      throw new InputException(given + " is among the stored results. Give --out another place.");
    }
    return new ParquetExport(folder, file.path("").getName());
  }

  /** Casts a query's columns to the types that the stored tables have. */
  public static Dataset<Row> writable(Dataset<Row> rows) {
    Set<String> names = new HashSet<>();
    for (String name : rows.columns()) {
      if (!names.add(name.toLowerCase(Locale.ROOT))) {
        throw new InputException(
            "the query has two columns called %s, and a Parquet file cannot. Rename one with AS."
                .formatted(Spelling.quote(name)));
      }
    }
    return rows.select(
        Arrays.stream(rows.schema().fields())
            .map(
                field ->
                    col("`" + field.name().replace("`", "``") + "`")
                        .cast(writable(field.dataType()))
                        .as(field.name()))
            .toArray(Column[]::new));
  }

  private static DataType writable(DataType type) {
    if (type instanceof ArrayType array) {
      return DataTypes.createArrayType(writable(array.elementType()));
    } else if (type instanceof MapType map) {
      return DataTypes.createMapType(writable(map.keyType()), writable(map.valueType()));
    } else if (type instanceof StructType struct) {
      return DataTypes.createStructType(
          Arrays.stream(struct.fields())
              .map(
                  field ->
                      DataTypes.createStructField(field.name(), writable(field.dataType()), true))
              .toList());
    } else if (type instanceof DecimalType decimal) {
      return decimal.scale() == 0 && decimal.precision() <= 18 ? LongType : DoubleType;
    }
    return switch (type.typeName()) {
      case "byte", "short", "integer" -> IntegerType;
      case "long" -> LongType;
      case "float", "double" -> DoubleType;
      case "boolean" -> BooleanType;
      default -> StringType;
    };
  }

  /** Writes rows and counts them. Any earlier file is replaced only when the new one is whole. */
  public long write(StructType schema, Iterator<Row> rows) throws IOException {
    String staged = "." + UUID.randomUUID() + ".tmp";
    long count = 0;
    try {
      try (RowWriter writer = new RowWriter(folder, staged, schema)) {
        for (; rows.hasNext(); count++) {
          writer.write(Rows.storable(rows.next()));
        }
      }
      folder.delete(name);
      folder.renameIntoFolder(staged, name);
    } finally {
      folder.delete(staged);
    }
    return count;
  }
}
