package io.swarmgrid.problem;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The catalogue of problems. */
public final class Problems {
  private static final String PARTIAL_FRONT =
      "From %s objectives on, the generated front is the textbook curve, which is only part of the"
          + " true front.";

  /** Every built-in problem. */
  public static final Catalog<Entry<Problem>> CATALOG =
      new Catalog<>(
          "problem",
          List.of(
              zdt(1, "Convex front."),
              zdt(2, "Concave front."),
              zdt(3, "Front in five pieces."),
              zdt(4, "Convex front behind many local ones."),
              zdt(6, "Concave front, unevenly populated."),
              dtlz(1, "Linear front behind many local ones."),
              dtlz(2, "Spherical front."),
              dtlz(3, "Spherical front behind many local ones."),
              dtlz(4, "Spherical front, unevenly populated."),
              dtlz(5, "Degenerate front."),
              dtlz(6, "Degenerate front, hard to approach."),
              dtlz(7, "Front in 2^(M-1) pieces."),
              wfg(1, "Mixed front, with flat regions and a strong bias."),
              wfg(2, "Convex front in pieces; not separable."),
              wfg(3, "Linear, degenerate front; not separable."),
              wfg(4, "Concave front; multimodal."),
              wfg(5, "Concave front; deceptive."),
              wfg(6, "Concave front; not separable."),
              wfg(7, "Concave front; positions biased by later variables."),
              wfg(8, "Concave front; distances biased by earlier variables."),
              wfg(9, "Concave front; multimodal, deceptive, biased and not separable."),
              uf(1, "Convex front."),
              uf(2, "Convex front."),
              uf(3, "Convex front; multimodal."),
              uf(4, "Concave front."),
              uf(5, "Front of 21 points; multimodal."),
              uf(6, "Front of a point and two segments; multimodal."),
              uf(7, "Linear front."),
              uf(8, "Spherical front in three objectives."),
              uf(9, "Plane front in two pieces, in three objectives."),
              uf(10, "Spherical front in three objectives; multimodal.")),
          Entry::name,
          IntStream.rangeClosed(1, 9)
              .boxed()
              .collect(Collectors.toMap(n -> "uf0" + n, n -> "uf" + n)));

  private Problems() {}

  private static Entry<Problem> zdt(int number, String summary) {
    return new Entry<>(
        "zdt" + number,
        summary,
        "Zitzler, Deb and Thiele, 2000",
        settings -> new Zdt(number, settings));
  }

  private static Entry<Problem> dtlz(int number, String summary) {
    return new Entry<>(
        "dtlz" + number,
        summary,
        "Deb, Thiele, Laumanns and Zitzler, 2005",
        number == 5 || number == 6 ? PARTIAL_FRONT.formatted(4) : "",
        settings -> Dtlz.of(number, settings));
  }

  private static Entry<Problem> wfg(int number, String summary) {
    return new Entry<>(
        "wfg" + number,
        summary,
        "Huband, Hingston, Barone and While, 2006",
        number == 3 ? PARTIAL_FRONT.formatted(3) : "",
        settings -> Wfg.of(number, settings));
  }

  private static Entry<Problem> uf(int number, String summary) {
    return new Entry<>(
        "uf" + number,
        summary,
        "Zhang and others, CEC 2009 competition",
        settings -> new Uf(number, settings));
  }
}
