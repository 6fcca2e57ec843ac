package io.swarmgrid.cli;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.UserQuery;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.Table;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
final class SqlCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The results folder.")
  String folder;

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
  @Mixin MasterOption spark;

  @Override
  public Integer call() throws IOException {
    if (query != null && file != null) {
      throw new InputException("give a query or --file, not both.");
    }
    spark.check();
    Format chosen = format.get();
    TextFile text =
        file != null
            ? new JobFiles(file, SparkSessions::hadoop).text()
            : query != null ? new TextFile("the query", query) : null;
    Store store = existing(folder);
    try (SparkScope scope = SparkScope.open("sql", spark.master)) {
      Views views = new Views(scope.spark(), store, QuerySettings.CONFIGURED);
      warn(views.outdated());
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
    for (String name :
        Stream.concat(Views.NAMES.stream(), Views.TABLES.stream().map(Table::view)).toList()) {
      StructType schema = views.query("SELECT * FROM " + name).schema();
      Arrays.stream(schema.fields())
          .forEach(
              field -> rows.add(List.of(name, field.name(), field.dataType().catalogString())));
      if (chosen == Format.TABLE) {
        out()
            .println(
                name
                    + ": "
                    + (Views.NAMES.contains(name)
                        ? Views.source(name).lines().findFirst().orElse("").substring(3)
                        : "A stored table."));
        AlignedColumns.wrap(out(), "    ", String.join(", ", schema.fieldNames()));
      }
    }
    if (chosen != Format.TABLE) {
      chosen.print(out(), List.of("view", "column", "type"), rows.iterator());
    }
  }
}
