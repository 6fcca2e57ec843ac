package io.swarmgrid.report.figure;

import java.util.List;

/**
 * A figure that is ready to be drawn.
 *
 * @param section the part of the page that it belongs in
 * @param problems what the page's filter knows it by; none for a figure about all problems
 * @param indicator likewise; empty for a figure about no one indicator
 */
public record Figure(
    String section,
    String title,
    String caption,
    List<String> problems,
    String indicator,
    Plot plot,
    PlotData data) {}
