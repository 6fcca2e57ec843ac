package io.swarmgrid.report.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A Lets-Plot specification, in the style that all figures share. */
public final class Plot {
  /** Lets-Plot measures text as Helvetica, and the next two have the same widths. */
  static final List<String> FONTS = List.of("Helvetica", "Arial", "Liberation Sans", "sans-serif");

  private static final int WIDEST = 900;
  private static final int AXES = 70;
  private static final int PADDING = 8;
  private static final int LINE_HEIGHT = 24;

  private final TextPlaceholders placeholders = new TextPlaceholders();
  private final List<Map<String, Object>> layers = new ArrayList<>();
  private final List<Object> scales = new ArrayList<>();
  private final Map<String, Object> theme =
      options(
          "name",
          "light",
          "legend_position",
          "bottom",
          "legend_background",
          options("size", 0.0, "color", "white", "fill", "white", "blank", false),
          "text",
          options("family", "Helvetica", "color", "#222222"),
          "panel_grid_minor",
          "blank",
          "strip_background",
          options("fill", "#f0f0f0", "color", "#f0f0f0", "blank", false));
  private final Map<String, Object> spec =
      options("kind", "plot", "layers", layers, "scales", scales, "theme", theme);
  private int width = 560;
  private int height = 360;

  /** Room on the left for labels longer than Lets-Plot allows for. */
  private int gutter;

  /** Returns a map of alternating keys and values. */
  static Map<String, Object> options(Object... pairs) {
    Map<String, Object> options = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      options.put((String) pairs[i], pairs[i + 1]);
    }
    return options;
  }

  /**
   * Adds a layer.
   *
   * @param mapping pairs such as {@code x=mu}, between spaces
   */
  Plot layer(String geom, PlotData data, String mapping, Object... constants) {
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
            data,
            "mapping",
            aesthetics,
            "sampling",
            options("name", "none")));
    if (!data.isEmpty()) {
      layers.add(layer);
    }
    return this;
  }

  /** Adds a band without an outline. */
  Plot band(PlotData data, String mapping) {
    return layer(
        "ribbon", data, mapping, "alpha", 0.2, "color", "rgba(0,0,0,0)", "show_legend", false);
  }

  Plot scale(String aesthetic, String name, Object... more) {
    Map<String, Object> scale = options(more);
    scale.putAll(
        options(
            "aesthetic",
            aesthetic,
            "name",
            name.isEmpty() ? "" : placeholders.ofLength(name, name.length())));
    scales.add(scale);
    return this;
  }

  /**
   * Returns what a layer of texts is given in place of a user's text, which may take so many
   * pixels.
   */
  String label(String text, double room) {
    return placeholders.cut(text, room);
  }

  /** Leaves out the axes and the grid, for a picture that draws its own. */
  Plot withoutAxes() {
    return theme(
        "axis",
        "blank",
        "panel_grid",
        "blank",
        "panel_border",
        "blank",
        "panel_background",
        "blank");
  }

  /** Adds points that show nothing, but that the axes must reach. */
  Plot expandLimits(PlotData corners) {
    return layer("point", corners, "x=x y=y", "alpha", 0.0, "size", 0.0);
  }

  /** Labels the y values 0, -1, -2 and so on. */
  Plot rows(List<String> labels) {
    int longest = labels.stream().mapToInt(TextPlaceholders::letters).max().orElse(0);
    gutter =
        (int)
            (TextPlaceholders.LETTER_WIDTH
                * Math.max(0, longest - TextPlaceholders.LONGEST_ON_AXIS + 2));
    return theme("axis_title_y", "blank")
        .scale(
            "y", "",
            "breaks", IntStream.range(0, labels.size()).mapToObj(i -> 0.0 - i).toList(),
            "labels",
                labels.stream()
                    .map(
                        label ->
                            placeholders.ofLength(
                                label, Math.min(longest + 1, TextPlaceholders.LONGEST_ON_AXIS)))
                    .toList(),
            "expand", List.of(0.0, 0.4));
  }

  /** Labels the x values 1, 2, 3 and so on. */
  Plot columns(String name, List<String> labels) {
    List<String> shown =
        labels.stream()
            .map(
                label ->
                    label.matches("\\w{1,3}")
                        ? label
                        : placeholders.ofLength(label, label.length()))
            .toList();
    return scale(
        "x",
        name,
        "breaks",
        IntStream.rangeClosed(1, labels.size()).asDoubleStream().boxed().toList(),
        "labels",
        shown);
  }

  /**
   * Colours lines, points and fills by label, with or without a legend. Call it after the size is
   * set.
   */
  Plot colours(List<String> labels, UnaryOperator<String> colourOf, boolean legend) {
    return colours(labels, colourOf, legend ? "color" : "", labels.size());
  }

  /** Likewise, with a legend of filled squares in two rows. */
  Plot shades(List<String> labels, UnaryOperator<String> colourOf) {
    return colours(labels, colourOf, "fill", labels.size() / 2);
  }

  private Plot colours(
      List<String> labels, UnaryOperator<String> colourOf, String legend, int mostAcross) {
    List<String> shown =
        labels.stream()
            .map(label -> placeholders.ofLength(label, TextPlaceholders.letters(label) + 3))
            .toList();
    int longest = labels.stream().mapToInt(TextPlaceholders::letters).max().orElse(1);
    int across =
        Math.max(
            1,
            Math.min(
                mostAcross,
                (int) ((width - AXES) / (longest * TextPlaceholders.LETTER_WIDTH + 60))));
    for (String aesthetic : List.of("color", "fill")) {
      Object guide =
          aesthetic.equals(legend)
              ? options("name", "legend", "ncol", across, "byrow", true)
              : "none";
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
    height += legend.isEmpty() ? 0 : LINE_HEIGHT * (1 + (labels.size() + across - 1) / across);
    return this;
  }

  /** Draws a panel for each value of the column "panel". Call it after the layers are added. */
  Plot panels(List<String> panels, int mostAcross, int panelHeight, String freeScales) {
    int across = panels.size() == 4 && mostAcross == 3 ? 2 : Math.min(panels.size(), mostAcross);
    size(
        Math.min(WIDEST, AXES + 130 + 340 * across),
        AXES + (panels.size() + across - 1) / across * (panelHeight + LINE_HEIGHT));
    Map<Object, Object> shown = new HashMap<>();
    panels.forEach(
        panel ->
            shown.put(panel, placeholders.fitted(panel, (width - AXES) / (double) across - 40)));
    layers.forEach(
        layer ->
            layer.computeIfPresent(
                "data", (key, data) -> ((PlotData) data).renaming("panel", shown)));
    spec.put(
        "facet",
        options(
            "name", "wrap", "facets", "panel", "ncol", across, "order", 1, "scales", freeScales));
    return this;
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

  /** Returns the width of the finished picture. */
  public int width() {
    return width + gutter + 2 * PADDING;
  }

  /** Returns the height of the finished picture. */
  public int height() {
    return height + 2 * PADDING;
  }

  Map<String, Object> specification() {
    Map<String, Object> complete = new HashMap<>(spec);
    List<Object> withData = new ArrayList<>();
    for (Map<String, Object> layer : layers) {
      Map<String, Object> copy = new HashMap<>(layer);
      copy.computeIfPresent("data", (key, data) -> ((PlotData) data).byColumn());
      withData.add(copy);
    }
    complete.putAll(
        options("layers", withData, "ggsize", options("width", width, "height", height)));
    return complete;
  }

  /** Returns the finished picture, given what Lets-Plot drew of the specification. */
  String finish(String drawn) {
    return """
    <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
    width="%s" height="%s" viewBox="0 0 %1$s %2$s" \
    font-family="%s">\
    <rect width="100%%" height="100%%" fill="#fff"/><g transform="translate(%s %s)">%s</g></svg>
    """
        .formatted(
            width(),
            height(),
            String.join(", ", FONTS),
            gutter + PADDING,
            PADDING,
            placeholders.restore(SvgCleaner.content(drawn)));
  }
}
