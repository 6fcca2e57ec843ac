package io.swarmgrid.store;

import io.swarmgrid.problem.Outcome;
import io.swarmgrid.run.evaluation.JournalEntry;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;

/** The rows of {@link Table#EVALUATED}, which a task reads without Spark's help. */
final class JournalRows {
  private JournalRows() {}

  /** An evaluation, and which of its run's executions made it, from 1. */
  record Entry(int attempt, JournalEntry evaluation) {}

  static Object[] row(String runId, int objectives, Entry entry) {
    JournalEntry made = entry.evaluation;
    double[] values = made.outcome().values();
    return Rows.of(
        runId,
        entry.attempt,
        made.number(),
        made.x(),
        Arrays.copyOf(values, objectives),
        Arrays.copyOfRange(values, objectives, values.length),
        made.outcome().error(),
        made.started(),
        made.millis());
  }

  /** Hands over each row of a file. */
  static void read(Storage storage, String name, Parallel.Action<Entry> reader) throws IOException {
    try (ParquetFileReader file = open(storage, name)) {
      for (int group = 0; group < file.getRowGroups().size(); group++) {
        for (Entry entry : rowGroup(storage, name, file, group)) {
          reader.apply(entry);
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

  private static List<Entry> rowGroup(
      Storage storage, String name, ParquetFileReader file, int group) {
    try {
      MessageType schema = file.getFileMetaData().getSchema();
      PageReadStore pages = file.readRowGroup(group);
      RecordReader<Group> rows =
          new ColumnIOFactory()
              .getColumnIO(schema)
              .getRecordReader(pages, new GroupRecordConverter(schema));
      return Stream.generate(rows::read)
          .limit(pages.getRowCount())
          .map(JournalRows::entry)
          .toList();
    } catch (IOException | RuntimeException e) {
      throw CorruptionCheck.explain(storage, name, e);
    }
  }

  private static Entry entry(Group row) {
    return new Entry(
        row.getInteger("attempt", 0),
        new JournalEntry(
            row.getLong("evaluation", 0),
            numbers(row, "x").toArray(),
            new Outcome(
                DoubleStream.concat(numbers(row, "f"), numbers(row, "g")).toArray(),
                row.getFieldRepetitionCount("error") == 0 ? null : row.getString("error", 0)),
            row.getLong("started", 0),
            row.getDouble("millis", 0)));
  }

  private static DoubleStream numbers(Group row, String column) {
    Group list = row.getGroup(column, 0);
    return IntStream.range(0, list.getFieldRepetitionCount(0))
        .mapToDouble(i -> list.getGroup(0, i).getDouble(0, 0));
  }
}
