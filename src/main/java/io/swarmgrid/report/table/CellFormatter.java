package io.swarmgrid.report.table;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.ReportTable.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the cells that rival each other on one problem and indicator, with digits enough to tell
 * them apart.
 */
public final class CellFormatter {
  /** Marks a cell with runs that went on from earlier ones. */
  public static final String CONTINUED = "*";

  private static final int MIN_DIGITS = 3;
  private static final int MAX_DIGITS = 9;
  private static final Map<String, String> MARKS = Map.of("better", "+", "worse", "−", "tie", "=");

  private static final Map<String, String> OUTCOMES = Map.of("differs", "≠", "inconclusive", "?");

  private final boolean medians;
  private final int digits;
  private final double best;

  /** Takes all the rivals that a table shows. */
  public CellFormatter(RowList rivals, boolean medians) {
    this.medians = medians;
    double[] values = rivals.stream().mapToDouble(this::centre).filter(Double::isFinite).toArray();
    long distinguishable = distinct(values, MAX_DIGITS);
    digits =
        IntStream.rangeClosed(MIN_DIGITS, MAX_DIGITS)
            .filter(d -> distinct(values, d) == distinguishable)
            .findFirst()
            .orElseThrow();
    DoubleStream scores = rivals.stream().mapToDouble(this::score).filter(Double::isFinite);
    best =
        rivals.size() < 2
            ? Double.NaN
            : (rivals.get(0).flag("higher_is_better") ? scores.max() : scores.min())
                .orElse(Double.NaN);
  }

  /** Returns what decides the best cell. Leaving out its failed runs must not make a cell win. */
  private double score(NamedRow cell) {
    return isEffort(cell) || isComplete(cell)
        ? centre(cell)
        : medians ? cell.number("median_of_all") : Double.NaN;
  }

  /** Returns whether every finished run of a cell gave a value. */
  public static boolean isComplete(NamedRow cell) {
    return cell.count("failed") + cell.count("missing") == 0;
  }

  public static boolean isBaseline(NamedRow cell) {
    return cell.text("algorithm").equals(cell.text("baseline"));
  }

  /** Returns whether a cell is shown to lie within the job's margin of the baseline. */
  public static boolean isEquivalent(NamedRow cell) {
    return cell.text("equivalence").equals("equivalent");
  }

  /** Returns a cell's value, and how many runs it stands for if some gave none. */
  public String brief(NamedRow cell) {
    return measured(cell).value()
        + (isComplete(cell) || cell.count("n") == 0
            ? ""
            : " (" + cell.count("n") + " of " + finished(cell) + " runs)");
  }

  private static long finished(NamedRow cell) {
    return cell.count("n") + cell.count("missing") + cell.count("failed");
  }

  private static long distinct(double[] values, int digits) {
    return Arrays.stream(values).mapToObj(value -> format(value, digits)).distinct().count();
  }

  /** Returns a number with so many significant digits, in exponent form if very large or small. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "n/a";
    } else if (value == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -3 || exponent > 6) {
      return rounded
              .movePointLeft(exponent)
              .setScale(digits - 1, RoundingMode.HALF_UP)
              .toPlainString()
          + "e"
          + exponent;
    }
    return new BigDecimal(value)
        .setScale(Math.max(0, digits - 1 - exponent), RoundingMode.HALF_UP)
        .toPlainString();
  }

  static String interval(NamedRow row, String from, String to, int digits) {
    return format(row.number(from), digits) + " to " + format(row.number(to), digits);
  }

  /** Returns the number that a cell is judged by. */
  public double centre(NamedRow cell) {
    return cell.number(isEffort(cell) ? "expected_evaluations" : medians ? "median" : "mean");
  }

  String text(NamedRow cell) {
    return format(centre(cell), digits);
  }

  private static boolean isEffort(NamedRow cell) {
    return Indicators.isEffort(cell.text("indicator"));
  }

  /** Returns a cell's entry: its value, spread, p-value, and the runs that gave no value. */
  public Value measured(NamedRow cell) {
    List<String> details = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    String value = text(cell);
    if (isEffort(cell)) {
      value = cell.count("n") == 0 && cell.count("missing") > 0 ? "never" : value;
      details.add(cell.count("n") + " of " + finished(cell) + " arrived");
      columns.addAll(List.of("expected_evaluations", "success_rate"));
    } else if (medians) {
      addIf(cell.count("n") > 1, details, interval(cell, "q1", "q3", digits));
      columns.addAll(List.of("median", "q1", "q3"));
    } else {
      addIf(cell.count("n") > 1, details, "± " + format(cell.number("deviation"), 2));
      columns.addAll(List.of("mean", "deviation"));
    }
    addIf(cell.has("p_value"), details, "p " + format(cell.number("p_value"), 2));
    columns.add("n");
    for (String absence : List.of("failed", "missing", "pending")) {
      long runs = cell.count(absence);
      addIf(
          runs > 0 && !(absence.equals("missing") && isEffort(cell)),
          details,
          runs + " " + absence);
      addIf(runs > 0, columns, absence);
    }
    if (!isBaseline(cell)) {
      columns.addAll(List.of("p_value", "p_holm", "a12", "verdict"));
      addIf(cell.has("equivalence"), columns, "equivalence");
    }
    boolean isBest =
        Double.isFinite(best) && format(best, digits).equals(format(score(cell), digits));
    String mark = MARKS.getOrDefault(cell.text("verdict"), "") + (isEquivalent(cell) ? "≈" : "");
    if (cell.count("continued") > 0) {
      mark += CONTINUED;
      details.add(cell.count("continued") + " continued");
      columns.add("continued");
    }
    return new Value(value, mark, isBest, details, data(cell, columns));
  }

  /** Returns a cell's mean over its published value. */
  Value besidePublished(NamedRow cell) {
    if (!cell.has("printed")) {
      return Value.BLANK;
    }
    List<String> details = new ArrayList<>(List.of("published " + cell.text("printed")));
    long n = cell.count("n");
    addIf(n < cell.count("runs"), details, "from " + n + " of " + cell.count("runs") + " runs");
    String mark = OUTCOMES.getOrDefault(cell.text("outcome"), "");
    if (!cell.has("published")) {
      String verdict = cell.has("verdict") ? cell.text("verdict") : "no verdict";
      List<String> columns = List.of("verdict", "printed", "differs", "outcome");
      return new Value(verdict, mark, false, details, data(cell, columns));
    }
    addIf(mark.equals("?") && n > 1, details, "ours ± " + format(cell.number("deviation"), 2));
    List<String> columns = List.of("mean", "deviation", "n", "published", "differs", "outcome");
    return new Value(format(cell.number("mean"), 4), mark, false, details, data(cell, columns));
  }

  static Map<String, @Nullable Object> data(NamedRow cell, List<String> columns) {
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    columns.forEach(column -> data.put(column, cell.get(column)));
    return data;
  }

  private static void addIf(boolean condition, List<String> list, String item) {
    if (condition) {
      list.add(item);
    }
  }
}
