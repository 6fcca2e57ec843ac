package io.swarmgrid.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.analysis.Filters;
import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.design.DesignColumns;
import io.swarmgrid.store.Storage;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes stored fronts as text files, one run at a time and with every digit. */
public final class Exporter {
  private final Storage target;
  private final boolean jmetal;
  private final Map<List<String>, String> folders = new HashMap<>();
  private final Map<String, FileNames> names = new HashMap<>();

  /** Writes jMetal's experiment folders, or else one CSV file a run. */
  public Exporter(Storage target, boolean jmetal) throws IOException {
    if (!target.list("").isEmpty()) {
      throw new InputException(
          target.describe("") + " is not empty, and export overwrites nothing. Name a new folder.");
    }
    this.target = target;
    this.jmetal = jmetal;
  }

  /** Writes the runs that have the given text in each given column, and returns their number. */
  public long write(Views views, Map<String, String> filters) throws IOException {
    Dataset<Row> runs = Filters.apply(views.stored("export"), filters);
    long written = 0;
    for (Iterator<Row> each = runs.toLocalIterator(); each.hasNext(); written++) {
      write(new NamedRow(each.next()));
    }
    return written;
  }

  private void write(NamedRow run) throws IOException {
    String problem =
        run.text("problem")
            + (run.flag("scaled") ? "-" + run.count("objectives") + "-objectives" : "");
    String experiment = folder("", run.text("experiment")) + (jmetal ? "/data" : "");
    String folder = folder(folder(experiment, run.text("algorithm")), problem);
    double[][] f = run.points("f");
    double[][] x = run.points("x");
    int variables = x.length == 0 ? 0 : x[0].length;
    if (jmetal) {
      write(folder + "/FUN" + run.count("run") + ".csv", csv -> Arrays.stream(f).forEach(csv::row));
      if (variables > 0) {
        write(
            folder + "/VAR" + run.count("run") + ".csv", csv -> Arrays.stream(x).forEach(csv::row));
      }
      return;
    }
    DesignColumns columns = DesignColumns.of(run, variables);
    write(
        folder + "/seed-" + run.count("seed") + ".csv",
        csv -> {
          csv.row(columns.header());
          IntStream.range(0, f.length).forEach(i -> csv.row(columns.cells(f[i], x[i])));
        });
  }

  /** Gives each label a safe folder of its own within another. */
  private String folder(String parent, String label) {
    return folders.computeIfAbsent(
        List.of(parent, label),
        key ->
            (parent.isEmpty() ? "" : parent + "/")
                + names.computeIfAbsent(parent, unused -> new FileNames()).unique(label));
  }

  private void write(String file, Consumer<Csv> rows) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(target.create(file), UTF_8))) {
      rows.accept(new Csv(out));
    }
  }
}
