package io.swarmgrid.report.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Lets-Plot specification, in the style that all figures share. */
public final class Plot {
  private static final int WIDEST = 900;
  private static final int MARGIN = 70;
  private static final double LETTER_WIDTH = 7.5;
  private static final int LINE_HEIGHT = 18;

  private final List<Object> layers = new ArrayList<>();
  private final List<Object> scales = new ArrayList<>();
  private final Map<String, Object> theme =
      options(
          "name", "bw",
          "legend_position", "bottom",
          "text", options("family", "Helvetica"),
          "panel_grid_minor", "blank",
          "strip_background", options("fill", "#f0f0f0", "color", "#f0f0f0", "blank", false));
  private final Map<String, Object> spec =
      options("kind", "plot", "layers", layers, "scales", scales, "theme", theme);
  private int width = 560;
  private int height = 360;

  /** Returns a map of alternating keys and values. */
  static Map<String, Object> options(Object... pairs) {
    Map<String, Object> options = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      options.put((String) pairs[i], pairs[i + 1]);
    }
    return options;
  }

  /** Breaks a long label into lines, since Lets-Plot would clip it. */
  static String wrap(String label, int letters) {
    Matcher lines =
        Pattern.compile(
                ".{1,"
                    + letters
                    + "}$|.{"
                    + letters / 2
                    + ","
                    + (letters - 1)
                    + "}[ ,\\[]|.{"
                    + letters
                    + "}")
            .matcher(label);
    return lines.results().map(line -> line.group().strip()).collect(Collectors.joining("\n"));
  }

  /**
   * Adds a layer.
   *
   * @param mapping pairs such as {@code x=mu}, between spaces
   */
  Plot layer(String geom, Frame data, String mapping, Object... constants) {
    Map<String, Object> aesthetics = new HashMap<>();
    for (String pair : mapping.split(" ", -1)) {
      aesthetics.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    Map<String, Object> layer = options(constants);
    layer.putAll(
        options(
            "geom",
            geom,
            "stat",
            "identity",
            "data",
            data.byColumn(),
            "mapping",
            aesthetics,
            "sampling",
            options("name", "none")));
    layers.add(layer);
    return this;
  }

  Plot scale(String aesthetic, String name, Object... more) {
    Map<String, Object> scale = options(more);
    scale.putAll(options("aesthetic", aesthetic, "name", name));
    scales.add(scale);
    return this;
  }

  /** Colours lines, points and fills by label, with or without a legend under the plot. */
  Plot colours(List<String> labels, UnaryOperator<String> colourOf, boolean legend) {
    List<String> shown = labels.stream().map(label -> wrap(label, 45)).toList();
    int longest = labels.stream().mapToInt(label -> Math.min(label.length(), 45)).max().orElse(1);
    int across =
        Math.max(
            1, Math.min(labels.size(), (int) ((width - MARGIN) / (longest * LETTER_WIDTH + 40))));
    for (String aesthetic : List.of("color", "fill")) {
      Object guide =
          legend && aesthetic.equals("color") ? options("name", "legend", "ncol", across) : "none";
      scale(
          aesthetic,
          "",
          "values",
          labels.stream().map(colourOf).toList(),
          "limits",
          labels,
          "breaks",
          labels,
          "labels",
          shown,
          "guide",
          guide);
    }
    height +=
        legend
            ? 20
                + Math.floorDiv(labels.size() + across - 1, across)
                    * (8 + LINE_HEIGHT * mostLines(shown))
            : 0;
    return this;
  }

  static int mostLines(Collection<String> labels) {
    return labels.stream().mapToInt(label -> (int) label.lines().count()).max().orElse(1);
  }

  /** Draws a panel for each value of the column "panel", in the order in which they come. */
  Plot panels(Collection<String> panels, int mostAcross, int panelHeight, String freeScales) {
    int across = panels.size() == 4 && mostAcross == 3 ? 2 : Math.min(panels.size(), mostAcross);
    spec.put(
        "facet",
        options(
            "name", "wrap", "facets", "panel", "ncol", across, "order", 0, "scales", freeScales));
    int down = (panels.size() + across - 1) / across;
    return size(
        Math.min(WIDEST, MARGIN + 100 + 340 * across),
        MARGIN + down * (panelHeight + LINE_HEIGHT * mostLines(panels)));
  }

  Plot size(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    return this;
  }

  Plot theme(Object... pairs) {
    theme.putAll(options(pairs));
    return this;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  Map<String, Object> specification() {
    spec.put("ggsize", options("width", width, "height", height));
    return spec;
  }
}
