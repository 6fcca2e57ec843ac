package io.swarmgrid.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows without Spark's help, as {@link RowWriter} takes them: a struct is an {@code
 * Object[]}, an array of doubles a {@code double[]}, and any other array a list. It reads no maps.
 */
final class RowReader {
  private RowReader() {}

  /** Hands over some columns of each row of a table. */
  static void read(Store store, Table table, List<String> columns, Parallel.Action<Object[]> reader)
      throws IOException {
    for (String file : store.files(table).keySet()) {
      read(store.storage(), file, columns, reader);
    }
  }

  /** Returns all of a small table. */
  static List<Object[]> all(Store store, Table table) throws IOException {
    List<Object[]> rows = new ArrayList<>();
    read(store, table, List.of(table.schema().fieldNames()), rows::add);
    return rows;
  }

  /** Returns the items of an array value; none if it is null. */
  @SuppressWarnings("unchecked")
  static <T> List<T> list(@Nullable Object array) {
    return array == null ? List.of() : (List<T>) array;
  }

  /** Hands over some columns of each row of a file. One that the file lacks is null. */
  static void read(
      Storage storage, String name, List<String> columns, Parallel.Action<Object[]> reader)
      throws IOException {
    try (ParquetFileReader file = open(storage, name)) {
      for (int group = 0; group < file.getRowGroups().size(); group++) {
        for (Object[] row : rowGroup(storage, name, file, group, columns)) {
          reader.apply(row);
        }
      }
    }
  }

  private static ParquetFileReader open(Storage storage, String name) {
    try {
      return StoredFile.open(storage, name).reader();
    } catch (IOException | RuntimeException e) {
      throw CorruptionCheck.explain(storage, name, e);
    }
  }

  private static List<Object[]> rowGroup(
      Storage storage, String name, ParquetFileReader file, int group, List<String> columns) {
    try {
      MessageType stored = file.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(
              stored.getName(),
              stored.getFields().stream()
                  .filter(field -> columns.contains(field.getName()))
                  .toList());
      file.setRequestedSchema(wanted);
      PageReadStore pages = file.readRowGroup(group);
      RecordReader<Group> rows =
          new ColumnIOFactory()
              .getColumnIO(wanted, stored)
              .getRecordReader(pages, new GroupRecordConverter(wanted));
      int[] fields =
          columns.stream()
              .mapToInt(column -> wanted.containsField(column) ? wanted.getFieldIndex(column) : -1)
              .toArray();
      return Stream.generate(rows::read)
          .limit(pages.getRowCount())
          .map(row -> struct(row, Arrays.stream(fields)))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw CorruptionCheck.explain(storage, name, e);
    }
  }

  private static Object[] struct(Group group, IntStream fields) {
    return fields.mapToObj(field -> value(group, field)).toArray();
  }

  private static @Nullable Object value(Group parent, int field) {
    if (field < 0 || parent.getFieldRepetitionCount(field) == 0) {
      return null;
    }
    Type type = parent.getType().getType(field);
    if (type.isPrimitive()) {
      return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
        case DOUBLE -> parent.getDouble(field, 0);
        case INT64 -> parent.getLong(field, 0);
        case INT32 -> parent.getInteger(field, 0);
        case BOOLEAN -> parent.getBoolean(field, 0);
        default -> parent.getString(field, 0);
      };
    }
    Group group = parent.getGroup(field, 0);
    GroupType nested = type.asGroupType();
    if (!LogicalTypeAnnotation.listType().equals(type.getLogicalTypeAnnotation())) {
      return struct(group, IntStream.range(0, nested.getFieldCount()));
    }
    Type element = nested.getType(0).asGroupType().getType(0);
    Stream<Group> items =
        IntStream.range(0, group.getFieldRepetitionCount(0)).mapToObj(i -> group.getGroup(0, i));
    return element.isPrimitive()
            && element.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE
        ? items.mapToDouble(item -> item.getDouble(0, 0)).toArray()
        : items.map(item -> value(item, 0)).toList();
  }
}
