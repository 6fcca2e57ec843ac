package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.NamedRow;
import java.util.List;

/**
 * A figure that is ready to be drawn.
 *
 * @param section the part of the page that it belongs in
 * @param problems those under which the page's filter shows it; none for a figure about all
 *     problems
 * @param indicator likewise; empty for a figure about no one indicator
 */
public record Figure(
    String section,
    String title,
    String caption,
    List<String> problems,
    String indicator,
    Plot plot,
    PlotData data) {

  /** Returns a figure about the experiment and problem of a row. */
  static Figure ofProblem(
      String section, NamedRow row, String what, String caption, Plot plot, PlotData data) {
    String title = row.text("experiment") + ": " + row.instance() + ", " + what;
    return new Figure(section, title, caption, List.of(row.instance()), "", plot, data);
  }

  /** Returns the title of a figure about the experiment and indicator of a row. */
  static String title(NamedRow row, String what) {
    return row.text("experiment") + ": " + row.text("indicator") + ", " + what;
  }
}
