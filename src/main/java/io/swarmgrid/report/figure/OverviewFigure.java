package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import java.util.List;

/** An overview for print: a row for each problem, so that every one has its name. */
public final class OverviewFigure {
  /** The page draws these itself, to fit its width. */
  public static final String SECTION = "At a glance";

  private static final int ROW = 18;
  private static final int COLUMN = 26;
  private static final double HALF = 0.46;
  private static final int MAX_LABEL_LENGTH = 30;

  private final Overview overview;
  private final Plot plot = new Plot().withoutAxes();
  private final PlotData boxes = new PlotData("left right bottom top colour");
  private final PlotData strips = new PlotData("left right bottom top colour");
  private final PlotData dots = new PlotData("x y");
  private final PlotData texts = new PlotData("x y text side angle");

  private OverviewFigure(Overview overview) {
    this.overview = overview;
  }

  public static Figure of(Overview overview) {
    PlotData data =
        new PlotData(
            "experiment problem objectives indicator algorithm value gain verdict equivalence"
                + " best");
    for (Tile tile : overview.tiles()) {
      NamedRow cell = tile.cell();
      data.add(
          cell.get("experiment"),
          cell.get("problem"),
          cell.get("objectives"),
          cell.get("indicator"),
          cell.get("algorithm"),
          Double.isNaN(tile.value()) ? null : tile.value(),
          Double.isNaN(tile.gain()) ? null : tile.gain(),
          cell.get("verdict"),
          cell.get("equivalence"),
          tile.best());
    }
    String title = overview.title() + ", who wins where";
    return new Figure(SECTION, title, "", List.of(), "", new OverviewFigure(overview).draw(), data);
  }

  private Plot draw() {
    List<String> algorithms = overview.algorithms();
    List<String> problems =
        overview.problems().stream().map(tiles -> overview.nameOf(tiles.get(0).cell())).toList();
    double side = widthOf(problems);
    double head = widthOf(algorithms);
    for (int a = 0; a < algorithms.size(); a++) {
      texts.add(a, 0.8, plot.label(algorithms.get(a), head), 0.0, 90.0);
    }
    for (int p = 0; p < problems.size(); p++) {
      texts.add(-0.7, -p, plot.label(problems.get(p), side), 1.0, 0.0);
      for (Tile tile : overview.problems().get(p)) {
        int a = algorithms.indexOf(tile.cell().text("algorithm"));
        tile(a, -p, tile.level(), tile.isFilled());
        if (tile.best()) {
          dots.add(a, -p);
        }
      }
    }
    double right = algorithms.size() + 1.5 + 260.0 / COLUMN;
    double bottom = Math.min(-problems.size(), legend(algorithms.size() + 1));
    PlotData corners = new PlotData("x y");
    corners.add(-1 - side / COLUMN, 1 + head / ROW);
    corners.add(right, bottom);
    return plot.expandLimits(corners)
        .layer("rect", boxes, "xmin=left xmax=right ymin=bottom ymax=top fill=colour", "size=0")
        .layer("rect", strips, "xmin=left xmax=right ymin=bottom ymax=top fill=colour", "size=0")
        .layer("point", dots, "x=x y=y", "shape=21 size=3 fill=black color=white")
        .layer("text", texts, "x=x y=y label=text hjust=side angle=angle", "size=6 color=#222222")
        .scale("fill", "", "scale_mapper_kind", "identity", "guide", "none")
        .scale("x", "", "expand", List.of(0.0, 0.0))
        .scale("y", "", "expand", List.of(0.0, 0.0))
        .size((int) (side + COLUMN * (right + 1)) + 20, (int) (head + ROW * (1 - bottom)) + 20);
  }

  private static double widthOf(List<String> labels) {
    return TextPlaceholders.LETTER_WIDTH
        * Math.min(MAX_LABEL_LENGTH, 1 + TextPlaceholders.longest(labels));
  }

  private void tile(double x, double y, int level, boolean filled) {
    boxes.add(
        x - HALF, x + HALF, y - HALF, y + HALF, filled ? Palette.diverging(level) : "#f6f6f6");
    if (!filled && level != 0) {
      strips.add(x - HALF, x + HALF, y - HALF, y - HALF / 2, Palette.diverging(level));
    }
  }

  /** Draws the legend from the top down, and returns the height below its last line. */
  private int legend(double x) {
    int y = 0;
    texts.add(x - HALF, y--, plot.label("against " + overview.baseline(), 260), 0.0, 0.0);
    for (int level = Palette.LEVELS; level >= -Palette.LEVELS; level--) {
      if (level != 0) {
        String side = level > 0 ? "better, " : "worse, ";
        legendLine(x, y--, level, true, side + Tile.SIZES.get(Math.abs(level) - 1));
      } else if (overview.hasMargin()) {
        legendLine(x, y--, level, true, "within the margin");
      }
    }
    legendLine(x, y--, Palette.LEVELS - 1, false, "a strip: could be chance");
    dots.add(x, y);
    legendLine(x, y--, 0, false, "best on the problem");
    return y;
  }

  private void legendLine(double x, int y, int level, boolean filled, String text) {
    tile(x, y, level, filled);
    texts.add(x + 0.7, y, plot.label(text, 240), 0.0, 0.0);
  }
}
