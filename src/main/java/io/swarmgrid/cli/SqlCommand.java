package io.swarmgrid.cli;

import io.swarmgrid.analysis.Comments;
import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.ParquetExport;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.YarnDriver;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sql",
    description =
        "Queries a results folder with Spark SQL. With no query, lists the views and their"
            + " columns.")
final class SqlCommand extends FolderCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "QUERY",
      description = "A SELECT statement.")
  @Nullable String query;

  @Option(
      names = "--file",
      paramLabel = "F",
      description = "Read the query from a file; - is standard input.")
  @Nullable String file;

  @Option(
      names = "--out",
      paramLabel = "FILE.parquet",
      description = "Write the rows to one Parquet file, a path or a URI, and do not print them.")
  @Nullable String target;

  @Mixin FormatOption format;

  @Override
  int execute() throws IOException {
    if (query != null && file != null) {
      throw new InputException("give a query or --file, not both.");
    } else if (target != null && query == null && file == null) {
      throw new InputException("--out needs a query, such as \"SELECT * FROM summary\".");
    } else if (target != null && spec.commandLine().getParseResult().hasMatchedOption("--format")) {
      throw new InputException("--out always writes Parquet. Leave out either it or --format.");
    }
    Format chosen = format.get();
    TextFile text =
        file != null
            ? new JobFiles(file, SparkSessions::hadoop).text()
            : query != null ? new TextFile("the query", query) : null;
    Store store = store();
    ParquetExport export =
        target == null
            ? null
            : ParquetExport.at(
                YarnDriver.requireDurable(Storage.at(target, SparkSessions.hadoop())), store);
    try (SparkScope scope = SparkScope.open("sql", master)) {
      Views views = views(scope, store);
      if (text == null) {
        list(views, chosen);
      } else if (export == null) {
        UserQuery.run(views, text, (header, rows) -> chosen.print(out(), header, rows));
      } else {
        String rows = Numbers.count(UserQuery.export(views, text, export), "row");
        out().println("Wrote " + rows + " to " + export.folder().describe(export.name()));
      }
    }
    return 0;
  }

  private void list(Views views, Format chosen) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (String name : Views.names()) {
      StructType schema = views.table(name).schema();
      for (StructField column : schema.fields()) {
        rows.add(List.of(name, column.name(), column.dataType().catalogString()));
      }
      if (chosen == Format.TABLE) {
        out().println(name + ": " + Comments.of(name));
        AlignedColumns.wrap(out(), "    ", String.join(", ", schema.fieldNames()));
      }
    }
    if (chosen != Format.TABLE) {
      chosen.print(out(), List.of("view", "column", "type"), rows.iterator());
    }
  }
}
