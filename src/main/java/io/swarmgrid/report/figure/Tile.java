package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.analysis.RowList;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.report.table.CellFormatter;
import io.swarmgrid.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * How one algorithm stands on one problem.
 *
 * @param gain how much better than the baseline it is, as a share of the baseline's value; infinite
 *     if that is zero or only one has a value, and NaN if either has not run
 * @param best whether none is better and some are worse
 */
public record Tile(NamedRow cell, double gain, boolean best) {
  /** The gains at which the shade deepens. */
  private static final double[] STEPS = {0.001, 0.01, 0.1, 0.5};

  /** What each shade stands for, from the lightest. */
  public static final List<String> SIZES =
      List.of("under 0.1%", "to 1%", "to 10%", "to 50%", "over 50%");

  /** Takes the cells of one problem and indicator. */
  static List<Tile> of(RowList rivals) {
    RowList baselines = rivals.where(CellFormatter::isBaseline);
    double baseline = baselines.isEmpty() ? Double.NaN : loss(baselines.get(0));
    DoubleSummaryStatistics losses =
        rivals.stream()
            .mapToDouble(Tile::loss)
            .filter(loss -> !Double.isNaN(loss))
            .summaryStatistics();
    return rivals.map(
        cell -> {
          double loss = loss(cell);
          return new Tile(
              cell, gain(loss, baseline), loss == losses.getMin() && loss < losses.getMax());
        });
  }

  private static double gain(double loss, double baseline) {
    if (loss == baseline) {
      return 0;
    }
    return Double.isInfinite(baseline) ? baseline - loss : (baseline - loss) / Math.abs(baseline);
  }

  /** Returns what the view {@code ranks} orders by. */
  private static double loss(NamedRow cell) {
    return cell.flag("higher_is_better") ? -value(cell) : value(cell);
  }

  private static double value(NamedRow cell) {
    if (cell.count("pending") == cell.count("runs")
        || !Indicators.isEffort(cell.text("indicator"))) {
      return cell.number("median_of_all");
    }
    return cell.count("n") == 0 ? Double.POSITIVE_INFINITY : cell.number("expected_evaluations");
  }

  /**
   * Returns the median of all runs, or an effort's expected evaluations; infinite if there is none.
   */
  public double value() {
    return value(cell);
  }

  /** Returns whether it ranks ahead of another on the same problem. */
  public boolean isAheadOf(Tile rival) {
    return loss(cell) < loss(rival.cell);
  }

  public boolean isBaseline() {
    return CellFormatter.isBaseline(cell);
  }

  /** Returns whether the verdict is better or worse. */
  public boolean isSignificant() {
    return side() != 0;
  }

  public boolean isEquivalent() {
    return CellFormatter.isEquivalent(cell);
  }

  private int side() {
    return cell.text("verdict").equals("better")
        ? 1
        : cell.text("verdict").equals("worse") ? -1 : 0;
  }

  /** Returns whether a test of difference or of equivalence supports the tile's shade. */
  public boolean isFilled() {
    return isSignificant() || isEquivalent();
  }

  /**
   * Returns the level of {@link Palette#diverging}. A verdict gives the side, where medians
   * disagree.
   */
  public int level() {
    int side = isSignificant() ? side() : (int) Math.signum(gain);
    if (isEquivalent()) {
      return 0;
    }
    return side * (1 + (int) Arrays.stream(STEPS).filter(step -> side * gain >= step).count());
  }

  /** Returns the size of the gain, such as 0.012%; empty if it is none, or has no finite size. */
  public String size() {
    return size(gain);
  }

  /** Returns the size of any gain likewise. */
  public static String size(double gain) {
    if (!Double.isFinite(gain) || gain == 0) {
      return "";
    }
    return Math.abs(gain) < 10 ? Numbers.rounded(100 * Math.abs(gain), 2) + "%" : "over 1,000%";
  }

  /** Returns the gain in words, such as "12% worse". */
  public String difference() {
    return gain == 0 ? "level" : (size() + (gain > 0 ? " better" : " worse")).strip();
  }
}
