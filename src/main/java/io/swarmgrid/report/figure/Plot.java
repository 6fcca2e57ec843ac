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
  private final List<Layer> layers = new ArrayList<>();
  private final List<Object> scales = new ArrayList<>();
  private final Map<Object, String> panelNames = new HashMap<>();
  private final Map<String, Object> theme =
      options("name=light legend_position=bottom panel_grid_minor=blank");
  private final Map<String, Object> spec = options("kind=plot");
  private int width = 560;
  private int height = 360;

  /** Room on the left for labels longer than Lets-Plot allows for. */
  private int gutter;

  private record Layer(String options, String mapping, PlotData data) {}

  Plot() {
    theme.put("legend_background", options("size=0 color=white fill=white blank=false"));
    theme.put("text", options("family=Helvetica color=#222222"));
    theme.put("strip_background", options("fill=#f0f0f0 color=#f0f0f0 blank=false"));
  }

  /** Reads options such as {@code color=#888888 size=0.4}. They never hold a user's text. */
  private static Map<String, Object> options(String pairs) {
    Map<String, Object> options = new HashMap<>();
    for (String pair : pairs.split(" ", -1)) {
      String value = pair.substring(pair.indexOf('=') + 1);
      options.put(
          pair.substring(0, pair.indexOf('=')),
          value.matches("[\\d.]+")
              ? Double.valueOf(value)
              : value.matches("true|false") ? Boolean.valueOf(value) : value);
    }
    return options;
  }

  /**
   * Adds a layer.
   *
   * @param mapping the column for each aesthetic, such as {@code x=evaluations color=algorithm}
   * @param constants the other aesthetics, such as {@code size=0.5 alpha=0.2}
   */
  Plot layer(String geom, PlotData data, String mapping, String constants) {
    if (!data.isEmpty()) {
      layers.add(new Layer("geom=" + geom + " stat=identity " + constants, mapping, data));
    }
    return this;
  }

  /** Adds a band without an outline. */
  Plot band(PlotData data, String mapping) {
    return layer("ribbon", data, mapping, "alpha=0.2 color=rgba(0,0,0,0) show_legend=false");
  }

  /** Names an axis or a legend. Further options come as alternating keys and values. */
  Plot scale(String aesthetic, String name, Object... more) {
    Map<String, Object> scale = options("aesthetic=" + aesthetic);
    scale.put("name", name.isEmpty() ? "" : placeholders.ofLength(name, name.length()));
    for (int i = 0; i < more.length; i += 2) {
      scale.put((String) more[i], more[i + 1]);
    }
    scales.add(scale);
    return this;
  }

  /** Returns the placeholder for a text in a layer, which is cut to a width in pixels. */
  String label(String text, double pixels) {
    return placeholders.cut(text, pixels);
  }

  /** Leaves out the axes and the grid, for a picture that draws its own. */
  Plot withoutAxes() {
    return theme("axis=blank panel_grid=blank panel_border=blank panel_background=blank");
  }

  /** Adds points that show nothing, but that the axes must reach. */
  Plot expandLimits(PlotData corners) {
    return layer("point", corners, "x=x y=y", "alpha=0 size=0");
  }

  /** Labels the y values 0, -1, -2 and so on. */
  Plot yLabels(List<String> labels) {
    int longest = TextPlaceholders.longest(labels);
    int allowed = TextPlaceholders.MAX_AXIS_LABEL_LENGTH;
    gutter = (int) (TextPlaceholders.LETTER_WIDTH * Math.max(0, longest - allowed + 2));
    int length = Math.min(longest + 1, allowed);
    List<String> shown = labels.stream().map(text -> placeholders.ofLength(text, length)).toList();
    List<Double> breaks = IntStream.range(0, labels.size()).mapToObj(i -> 0.0 - i).toList();
    return theme("axis_title_y=blank")
        .scale("y", "", "breaks", breaks, "labels", shown, "expand", List.of(0.0, 0.4));
  }

  /** Labels the x values 1, 2, 3 and so on. */
  Plot xLabels(String name, List<String> labels) {
    List<String> shown =
        labels.stream()
            .map(
                text ->
                    text.matches("\\w{1,3}") ? text : placeholders.ofLength(text, text.length()))
            .toList();
    List<Double> breaks = IntStream.range(0, labels.size()).mapToObj(i -> i + 1.0).toList();
    return scale("x", name, "breaks", breaks, "labels", shown);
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
      List<String> labels, UnaryOperator<String> colourOf, String legend, int maxAcross) {
    List<String> shown =
        labels.stream()
            .map(label -> placeholders.ofLength(label, TextPlaceholders.letters(label) + 3))
            .toList();
    double entryWidth = TextPlaceholders.longest(labels) * TextPlaceholders.LETTER_WIDTH + 60;
    int across = Math.max(1, Math.min(maxAcross, (int) ((width - AXES) / entryWidth)));
    List<String> colours = labels.stream().map(colourOf).toList();
    for (String aesthetic : List.of("color", "fill")) {
      Object guide =
          aesthetic.equals(legend) ? options("name=legend byrow=true ncol=" + across) : "none";
      scale(
          aesthetic, "", "values", colours, "limits", labels, "breaks", labels, "labels", shown,
          "guide", guide);
    }
    height += legend.isEmpty() ? 0 : LINE_HEIGHT * (1 + (labels.size() + across - 1) / across);
    return this;
  }

  /** Draws a panel for each value of the column "panel". */
  Plot panels(List<String> panels, int maxAcross, int panelHeight, String freeScales) {
    int across = panels.size() == 4 && maxAcross == 3 ? 2 : Math.min(panels.size(), maxAcross);
    size(
        Math.min(WIDEST, AXES + 130 + 340 * across),
        AXES + (panels.size() + across - 1) / across * (panelHeight + LINE_HEIGHT));
    double titleWidth = (width - AXES) / (double) across - 40;
    panels.forEach(panel -> panelNames.put(panel, placeholders.fitted(panel, titleWidth)));
    spec.put(
        "facet",
        options("name=wrap facets=panel order=1 ncol=" + across + " scales=" + freeScales));
    return this;
  }

  Plot size(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    return this;
  }

  Plot theme(String pairs) {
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
    List<Object> drawn = new ArrayList<>();
    for (Layer layer : layers) {
      Map<String, Object> options = options(layer.options);
      options.put("mapping", options(layer.mapping));
      options.put("data", layer.data.byColumn(panelNames));
      options.put("sampling", options("name=none"));
      drawn.add(options);
    }
    Map<String, Object> complete = new HashMap<>(spec);
    complete.putAll(Map.of("layers", drawn, "scales", scales, "theme", theme));
    complete.put("ggsize", options("width=" + width + " height=" + height));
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
