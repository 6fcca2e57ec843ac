package io.swarmgrid.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which numbers keep every digit, and text stays text in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\\t\\r].*");

  private final CsvWriter writer;

  /** Writes to a writer, which the caller flushes and closes. */
  public Csv(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** Returns a header and rows as CSV. */
  public static String of(List<String> header, List<? extends List<?>> rows) {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    csv.row(header);
    rows.forEach(csv::row);
    return text.toString();
  }

  /** Writes a row. A null is an empty cell. */
  public void row(List<?> values) {
    writer.writeRecord(values.stream().map(Csv::cell).toList());
  }

  /** Writes a row of numbers. */
  public void row(double[] values) {
    row(Arrays.stream(values).boxed().toList());
  }

  /** A spreadsheet would run text such as {@code =1+1}, so that gets an apostrophe in front. */
  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    } else if (value instanceof String text
        && FORMULA.matcher(text).matches()
        && Numbers.parse(text).isEmpty()) {
      return "'" + text;
    }
    return Objects.toString(value, "");
  }
}
