package io.swarmgrid.report.figure;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.report.table.CellFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A box around points in three objectives, seen from above its worst corner, in parallel
 * projection.
 */
final class CubeProjection {
  private static final double AZIMUTH = Math.toRadians(38);
  private static final double ELEVATION = Math.toRadians(24);
  private static final int MAX_STEPS = 5;
  private static final double LABEL_WIDTH = 150;

  private final double[] best = new double[3];
  private final double[] worst = new double[3];

  CubeProjection(double[][] points, List<Boolean> maximized) {
    double[] least = Points.min(points);
    double[] most = Points.max(points);
    for (int m = 0; m < 3; m++) {
      double size = Math.max(Math.abs(least[m]), Math.abs(most[m]));
      // An objective that is constant, or nearly so, gets some room on both sides.
      double padding =
          most[m] - least[m] > Math.max(1e-9 * size, 1e-300) ? 0 : Math.max(1e-3 * size, 1e-3);
      best[m] = maximized.get(m) ? most[m] + padding : least[m] - padding;
      worst[m] = maximized.get(m) ? least[m] - padding : most[m] + padding;
    }
  }

  /**
   * Returns the multiples of 1, 2 or 5 times a power of ten that lie along an axis, or a hair
   * beyond.
   */
  private double[] ticks(int m) {
    double span = Math.abs(worst[m] - best[m]);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / MAX_STEPS)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(digit -> digit * power)
            .filter(each -> MAX_STEPS * each >= span)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(Math.min(best[m], worst[m]) / step - 0.02),
            (long) Math.floor(Math.max(best[m], worst[m]) / step + 0.02))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** Returns where points lie in the picture. */
  double[][] project(double[][] points) {
    return Arrays.stream(points)
        .map(f -> toScreen(share(0, f[0]), share(1, f[1]), share(2, f[2])))
        .toArray(double[][]::new);
  }

  private double share(int m, double value) {
    return (value - best[m]) / (worst[m] - best[m]);
  }

  private static double[] toScreen(double... position) {
    double depth = position[0] * StrictMath.cos(AZIMUTH) + position[1] * StrictMath.sin(AZIMUTH);
    return new double[] {
      position[1] * StrictMath.cos(AZIMUTH) - position[0] * StrictMath.sin(AZIMUTH),
      position[2] * StrictMath.cos(ELEVATION) - depth * StrictMath.sin(ELEVATION)
    };
  }

  /** Returns a plot with the floor, the two far walls and the axes' labels in each panel. */
  Plot axes(List<String> panels, List<String> names) {
    Plot plot = new Plot().withoutAxes();
    PlotData lines = new PlotData("panel x y toX toY");
    PlotData numbers = new PlotData("panel x y text side");
    PlotData titles = new PlotData("panel x y text angle");
    PlotData corners = new PlotData("panel x y");
    for (String panel : panels) {
      for (int m = 0; m < 3; m++) {
        gridLines(lines, panel, m, 0);
        gridLines(lines, panel, m, 1);
        for (double tick : ticks(m)) {
          gridLines(lines, panel, m, share(m, tick));
          double[] anchor = labelAnchor(m, share(m, tick), 0.06);
          numbers.add(
              panel, anchor[0], anchor[1], plot.label(text(tick), LABEL_WIDTH), m == 0 ? 0.0 : 1.0);
        }
        double[] anchor = m == 2 ? new double[] {-1.05, 0.15} : labelAnchor(m, 0.5, 0.5);
        titles.add(
            panel,
            anchor[0],
            anchor[1],
            plot.label(names.get(m), LABEL_WIDTH),
            m == 2 ? 90.0 : 0.0);
      }
      corners.add(panel, -1.05, -0.68);
      corners.add(panel, 1.0, 0.9);
    }
    return plot.expandLimits(corners)
        .layer("segment", lines, "x=x y=y xend=toX yend=toY", "color=#d5d5d5 size=0.4")
        .layer("text", numbers, "x=x y=y label=text hjust=side", "size=5 color=#555555")
        .layer("text", titles, "x=x y=y label=text angle=angle", "size=6 color=#222222");
  }

  private static String text(double tick) {
    return CellFormatter.format(tick, 10).replaceFirst("(?:(\\.\\d*[1-9])|\\.)0*(e.*)?$", "$1$2");
  }

  private static void gridLines(PlotData into, String panel, int m, double share) {
    for (int along : new int[] {(m + 1) % 3, (m + 2) % 3}) {
      double[] position = new double[3];
      position[m] = share;
      double[] from = toScreen(position);
      position[along] = 1;
      double[] to = toScreen(position);
      into.add(panel, from[0], from[1], to[0], to[1]);
    }
  }

  /** Returns a point outside the edge that carries an objective's labels. */
  private static double[] labelAnchor(int m, double share, double gap) {
    return m == 0
        ? toScreen(share, 1 + gap, -0.03)
        : m == 1 ? toScreen(1 + gap, share, -0.06) : toScreen(1, -gap, share);
  }
}
