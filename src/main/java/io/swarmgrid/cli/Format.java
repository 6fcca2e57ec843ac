package io.swarmgrid.cli;

import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.Csv;
import io.swarmgrid.text.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** How a command prints rows. */
enum Format {
  TABLE,
  CSV,
  JSON;

  /** A table's columns are fitted to so many rows; the rest are printed as they come. */
  private static final int FITTED_ROWS = 1000;

  /** Prints rows of nulls, texts, numbers, switches, lists and maps, until the reader goes away. */
  void print(PrintWriter out, List<String> header, Iterator<? extends List<?>> rows) {
    List<List<?>> first = new ArrayList<>();
    while (first.size() < FITTED_ROWS && rows.hasNext()) {
      first.add(rows.next());
    }
    Consumer<List<?>> printer = printer(out, header, first);
    first.forEach(printer);
    for (long count = 1;
        rows.hasNext() && (count % FITTED_ROWS != 0 || !out.checkError());
        count++) {
      printer.accept(rows.next());
    }
    if (this == JSON) {
      out.println(first.isEmpty() ? "[]" : "\n]");
    }
  }

  private Consumer<List<?>> printer(PrintWriter out, List<String> header, List<List<?>> first) {
    if (this == TABLE) {
      AlignedColumns columns = new AlignedColumns(header, first);
      out.println(columns.line(header));
      return row -> out.println(columns.line(row));
    } else if (this == CSV) {
      Csv csv = new Csv(out);
      csv.row(header);
      return row ->
          csv.row(
              row.stream()
                  .map(
                      value ->
                          value instanceof List || value instanceof Map ? Json.value(value) : value)
                  .toList());
    }
    AtomicBoolean started = new AtomicBoolean();
    return row -> out.print((started.getAndSet(true) ? ",\n" : "[\n") + Json.object(header, row));
  }
}
