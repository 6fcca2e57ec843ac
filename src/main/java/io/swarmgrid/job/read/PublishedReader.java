package io.swarmgrid.job.read;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.plan.Published;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.YamlParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a CSV file of published values. Rows for cells that the job lacks are passed over, so that
 * a copy of a paper's job with fewer problems can keep the paper's file.
 */
final class PublishedReader {
  private static final List<String> REQUIRED =
      List.of("algorithm", "problem", "indicator", "value");
  private static final List<String> COLUMNS =
      Stream.concat(REQUIRED.stream(), Stream.of("experiment", "objectives", "source")).toList();

  /** What a paper may give in place of a number: how the algorithm did against the baseline. */
  private static final Set<String> VERDICTS = Set.of("better", "tie", "worse");

  private final TextFile file;
  private final List<Experiment> experiments;
  private final char separator;
  private final Map<List<Object>, Published> values = new LinkedHashMap<>();

  private PublishedReader(TextFile file, List<Experiment> experiments) {
    this.file = file;
    this.experiments = experiments;
    Stream<String> lines = file.text().lines().filter(line -> !line.isBlank());
    String header = lines.filter(line -> !line.startsWith("#")).findFirst().orElse("");
    separator = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
  }

  static List<Published> read(YamlNode node, List<Experiment> experiments, FileResolver sources) {
    String name = node.text("published");
    TextFile file =
        node.locating(() -> TextFile.read(sources.local(name).toString(), YamlParser.SIZE_LIMIT));
    return new PublishedReader(file, experiments).read();
  }

  private List<Published> read() {
    List<String> header = List.of();
    int line = 1;
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.SKIP)
            .allowMissingFields(true)
            .allowExtraFields(true)
            .ofCsvRecord(file.text())) {
      for (CsvRecord record : csv) {
        line = (int) record.getStartingLineNumber();
        List<String> cells =
            new ArrayList<>(record.getFields().stream().map(String::strip).toList());
        while (cells.size() > header.size() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (header.isEmpty()) {
          header = cells.isEmpty() ? header : header(cells);
        } else if (!cells.stream().allMatch(String::isEmpty)) {
          add(header, cells);
        }
      }
    } catch (InputException | CsvParseException | IOException e) {
      throw file.error(line, String.valueOf(e.getMessage()));
    }
    if (values.isEmpty()) {
      throw file.error(
          1, "no row names a cell of the job. Use the job's own experiments, labels and problems.");
    }
    return List.copyOf(values.values());
  }

  private static List<String> header(List<String> cells) {
    List<String> header =
        cells.stream().map(cell -> Spelling.choose("column", cell, COLUMNS)).toList();
    if (!header.containsAll(REQUIRED)) {
      throw new InputException(
          "the header must have the columns " + String.join(", ", REQUIRED) + ".");
    }
    return header;
  }

  private void add(List<String> header, List<String> cells) {
    if (cells.size() != header.size()) {
      throw new InputException(
          "this row has %s, but the header has %s. Quote any cell with a separator in it."
              .formatted(Numbers.count(cells.size(), "cell"), header.size()));
    }
    Function<String, String> cell =
        column -> header.contains(column) ? cells.get(header.indexOf(column)) : "";
    String text = separator == ',' ? cell.apply("value") : cell.apply("value").replace(',', '.');
    boolean verdict = VERDICTS.contains(text);
    Double value = verdict ? null : Double.valueOf(Numbers.real("value", text, -1e300, 1e300));
    double rounding =
        verdict
            ? 0
            : new BigDecimal(text.replace("_", "").replace('−', '-')).ulp().doubleValue() / 2;
    String indicator = Indicators.CATALOG.get(cell.apply("indicator")).name();
    String count = cell.apply("objectives");
    long objectives =
        count.isEmpty() ? 0 : Numbers.whole("objectives", count, 2, Benchmark.MAX_OBJECTIVES);
    String source = cell.apply("source");
    for (Experiment experiment : experiments) {
      String name = experiment.name();
      String algorithm = Spelling.match(cell.apply("algorithm"), experiment.labels()).orElse("");
      boolean meant = cell.apply("experiment").isEmpty() || cell.apply("experiment").equals(name);
      if (!meant || algorithm.isEmpty() || !experiment.scoring().indicators().contains(indicator)) {
        continue;
      }
      for (ProblemSpec problem : experiment.problems()) {
        String label = problem.label();
        int m = problem.objectives();
        if (Spelling.fold(label).equals(Spelling.fold(cell.apply("problem")))
            && (objectives == 0 || objectives == m)) {
          Published published =
              new Published(name, algorithm, label, m, indicator, text, value, rounding, source);
          if (values.put(List.of(name, algorithm, label, m, indicator), published) != null) {
            throw new InputException(
                "this row repeats the cell of an earlier one. Remove one, or add columns for"
                    + " experiment and objectives.");
          }
        }
      }
    }
  }
}
