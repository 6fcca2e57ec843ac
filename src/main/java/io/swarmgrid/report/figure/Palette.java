package io.swarmgrid.report.figure;

import io.swarmgrid.analysis.RowList;
import java.util.HexFormat;
import java.util.List;

/** Gives each algorithm of a job one colour, from sets designed for colour-blind readers. */
public final class Palette {
  /** Okabe and Ito's colours but the pale yellow, then five of Paul Tol's muted ones. */
  private static final List<String> COLOURS =
      List.of(
          "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#882255",
          "#999933", "#332288", "#44AA99", "#AA4499");

  private static final int[] VIRIDIS = {0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154};

  /** The shades of a difference on each side of none. */
  public static final int LEVELS = 5;

  /** From much worse, in orange, to much better, in blue. */
  public static final List<String> DIVERGING =
      List.of(
          "#8f3300", "#d55e00", "#f2944a", "#f9c090", "#fce0c6", "#bcc1c7", "#cfe3f3", "#9fc8e8",
          "#5aa2d6", "#1273b4", "#0a4377");

  static final String REFERENCE = "#B8B8B8";

  private final List<String> labels;

  /**
   * In an experiment with more labels than there are colours, the variants of a sweep share one.
   */
  public Palette(RowList cells) {
    labels =
        cells
            .groups("experiment")
            .map(experiment -> experiment.distinct("algorithm"))
            .flatMap(
                own ->
                    own.stream().map(label -> own.size() > COLOURS.size() ? family(label) : label))
            .distinct()
            .toList();
  }

  private static String family(String label) {
    return label.replaceFirst("(?<=.)\\[.*", "");
  }

  public String of(String label) {
    return COLOURS.get(
        Math.max(0, labels.indexOf(labels.contains(label) ? label : family(label)))
            % COLOURS.size());
  }

  /** Returns the colour of a difference, from {@code -LEVELS} to {@code LEVELS}. */
  public static String diverging(int level) {
    return DIVERGING.get(level + LEVELS);
  }

  /** Returns a colour from light to dark, for a share from 0 to 1, along the viridis scale. */
  static String sequence(double share) {
    double position = share * (VIRIDIS.length - 1);
    int from = Math.min((int) position, VIRIDIS.length - 2);
    StringBuilder colour = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      double level =
          (from + 1 - position) * ((VIRIDIS[from] >> shift) & 255)
              + (position - from) * ((VIRIDIS[from + 1] >> shift) & 255);
      colour.append(HexFormat.of().toHexDigits((byte) Math.round(level)));
    }
    return colour.toString();
  }
}
