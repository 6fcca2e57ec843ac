package io.swarmgrid.cli;

import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Store;
import io.swarmgrid.study.ViewDescription;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructField;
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

  @Mixin FormatOption format;

  @Override
  int execute() throws IOException {
    if (query != null && file != null) {
      throw new InputException("give a query or --file, not both.");
    }
    Format chosen = format.get();
    TextFile text =
        file != null
            ? new JobFiles(file, SparkSessions::hadoop).text()
            : query != null ? new TextFile("the query", query) : null;
    Store store = store();
    try (SparkScope scope = SparkScope.open("sql", master)) {
      Views views = views(scope, store);
      if (text == null) {
        list(views, chosen);
      } else {
        UserQuery.run(
            scope.spark(), views, text, (header, rows) -> chosen.print(out(), header, rows));
      }
    }
    return 0;
  }

  private void list(Views views, Format chosen) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (ViewDescription view : ViewDescription.all(views)) {
      for (StructField column : view.schema().fields()) {
        rows.add(List.of(view.name(), column.name(), column.dataType().catalogString()));
      }
      if (chosen == Format.TABLE) {
        out().println(view.name() + ": " + view.summary());
        AlignedColumns.wrap(out(), "    ", String.join(", ", view.schema().fieldNames()));
      }
    }
    if (chosen != Format.TABLE) {
      chosen.print(out(), List.of("view", "column", "type"), rows.iterator());
    }
  }
}
