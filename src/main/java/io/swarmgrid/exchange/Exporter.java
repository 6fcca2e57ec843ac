package io.swarmgrid.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.analysis.Fields;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.store.Storage;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.FileNames;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes stored fronts as text files, one run at a time and with every digit. */
public final class Exporter {
  private final Storage target;
  private final boolean jmetal;
  private final Map<List<String>, String> folders = new HashMap<>();
  private final Map<String, FileNames> names = new HashMap<>();

  /** Writes jMetal's experiment folders, or else one CSV file a run. */
  public Exporter(Storage target, boolean jmetal) {
    this.target = target;
    this.jmetal = jmetal;
  }

  /** Writes the runs that have the given text in each given column, and returns their number. */
  public long write(Views views, Map<String, String> filters) throws IOException {
    Dataset<Row> runs = views.stored("export");
    for (Map.Entry<String, String> filter : filters.entrySet()) {
      List<String> known =
          runs.select(filter.getKey()).distinct().collectAsList().stream()
              .map(row -> row.getString(0))
              .sorted()
              .toList();
      String value =
          Spelling.match(filter.getValue(), known)
              .orElseThrow(
                  () ->
                      new InputException(
                          Spelling.unknown(filter.getKey(), filter.getValue(), known)));
      runs = runs.where(runs.col(filter.getKey()).equalTo(value));
    }
    long written = 0;
    for (Iterator<Row> each = runs.toLocalIterator(); each.hasNext(); written++) {
      write(new Fields(each.next()));
    }
    return written;
  }

  private void write(Fields run) throws IOException {
    String problem =
        run.text("problem")
            + (run.flag("scaled") ? "-" + run.count("objectives") + "-objectives" : "");
    String experiment = folder("", run.text("experiment")) + (jmetal ? "/data" : "");
    String folder = folder(folder(experiment, run.text("algorithm")), problem);
    double[][] f = run.points("f");
    double[][] x = run.points("x");
    int variables = x.length == 0 ? 0 : x[0].length;
    if (jmetal) {
      write(folder + "/FUN" + run.count("run") + ".csv", List.of(), f);
      if (variables > 0) {
        write(folder + "/VAR" + run.count("run") + ".csv", List.of(), x);
      }
      return;
    }
    List<String> header =
        Stream.concat(
                run.<String>list("objective_names").stream(),
                IntStream.rangeClosed(1, variables).mapToObj(i -> "x" + i))
            .toList();
    double[][] rows = new double[f.length][];
    Arrays.setAll(
        rows, i -> DoubleStream.concat(Arrays.stream(f[i]), Arrays.stream(x[i])).toArray());
    write(folder + "/seed-" + run.count("seed") + ".csv", header, rows);
  }

  /** Gives each label a safe folder of its own within another. */
  private String folder(String parent, String label) {
    return folders.computeIfAbsent(
        List.of(parent, label),
        key ->
            (parent.isEmpty() ? "" : parent + "/")
                + names.computeIfAbsent(parent, unused -> new FileNames()).unique(label));
  }

  private void write(String file, List<String> header, double[][] rows) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(target.create(file), UTF_8))) {
      Csv csv = new Csv(out);
      if (!header.isEmpty()) {
        csv.row(header);
      }
      Arrays.stream(rows).forEach(csv::row);
    }
  }
}
