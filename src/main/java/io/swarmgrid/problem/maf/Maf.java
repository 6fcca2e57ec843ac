package io.swarmgrid.problem.maf;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.lsmop.Landscape;
import io.swarmgrid.problem.lsmop.Lsmop;
import io.swarmgrid.problem.wfg.Wfg;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The catalogue of MaF1-15, some of which are other suites' problems at other sizes. */
public final class Maf {
  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>(
              "maf",
              List.of(
                  entry(
                      1,
                      "Inverted plane.",
                      "It agrees with jMetal 6.6 and the paper. From 4 objectives on, MOEA"
                          + " Framework takes the variables in another order.",
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.INVERTED_PLANE)),
                  entry(2, "A patch of the sphere, with a distance for each objective.", Maf2::of),
                  entry(
                      3,
                      "Convex front behind many local ones.",
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.CONVEX)),
                  entry(
                      4,
                      "Inverted and badly scaled, behind many local fronts.",
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.INVERTED_SCALED)),
                  entry(
                      5,
                      "Badly scaled sphere, unevenly populated.",
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.SCALED)),
                  entry(
                      6,
                      "Degenerate front.",
                      MafDtlz.ARC_NOTE,
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.ARC)),
                  entry(
                      7,
                      "DTLZ7: a front in 2^(M-1) pieces.",
                      settings -> MafDtlz.of(settings, MafDtlz.Kind.PATCHES)),
                  entry(
                      8,
                      "Distances from the corners of a polygon.",
                      settings -> MafPolygon.of(settings, false)),
                  entry(
                      9,
                      "Distances from the sides of a polygon.",
                      "From 5 objectives on, some areas outside the polygon are forbidden. MOEA"
                          + " Framework moves such a point at random; here it takes the objectives"
                          + " of a random point that follows from it, so that runs repeat.",
                      settings -> MafPolygon.of(settings, true)),
                  entry(10, "WFG1: mixed and biased.", settings -> wfg(settings, "wfg1")),
                  entry(
                      11,
                      "WFG2: convex, in pieces, and not separable.",
                      settings -> wfg(settings, "wfg2")),
                  entry(
                      12,
                      "WFG9: concave, deceptive and not separable.",
                      settings -> wfg(settings, "wfg9")),
                  entry(13, "A sphere in three objectives, on which the others depend.", Maf13::of),
                  entry(
                      14,
                      "LSMOP3, smaller: a linear front.",
                      settings ->
                          Lsmop.of(
                              settings,
                              20,
                              2,
                              Landscape.RASTRIGIN,
                              Landscape.ROSENBROCK,
                              Lsmop.Shape.PLANE)),
                  entry(
                      15,
                      "LSMOP8, smaller and inverted.",
                      settings ->
                          Lsmop.of(
                              settings,
                              20,
                              2,
                              Landscape.GRIEWANK,
                              Landscape.SPHERE,
                              Lsmop.Shape.INVERTED_SPHERE))))
          .tagged(Tag.MANY_OBJECTIVES)
          .noting(
              "But for MaF1, they agree with MOEA Framework 5.0. Where that follows the authors'"
                  + " PlatEMO and not their paper, on MaF5, 6 and 13, so do we, since the"
                  + " competition was run on that code. jMetal's MaF10 rounds an inner value. The"
                  + " sizes of MaF14 and 15 are rounded as LSMOP's are.");

  private Maf() {}

  private static Entry<Problem> entry(
      int number, String summary, Function<Settings, Problem> factory) {
    return entry(number, summary, "", factory);
  }

  private static Entry<Problem> entry(
      int number, String summary, String notes, Function<Settings, Problem> factory) {
    return new Entry<>(
            "maf" + number,
            summary,
            "Cheng, Li, Tian, Zhang, Yang, Jin and Yao, 2017",
            notes,
            factory)
        .costing(5);
  }

  private static Problem wfg(Settings settings, String name) {
    int objectives = Benchmark.scalableObjectives(settings);
    int distances =
        settings.integer(
                "variables",
                objectives + 9,
                objectives,
                Benchmark.MOST_VARIABLES / 2,
                "number of variables; by default M + 9")
            - objectives
            + 1;
    if (name.equals("wfg2") && distances % 2 == 1) {
      throw settings.refuse(
          "variables",
          "its distance variables are paired, so variables must be M - 1 and an even number.");
    }
    return Family.catalog("problem", List.of(Wfg.FAMILY))
        .get(name)
        .configure(
            Map.of(
                "objectives",
                Integer.toString(objectives),
                "k",
                Integer.toString(objectives - 1),
                "l",
                Integer.toString(distances),
                Cosine.PARAMETER,
                Boolean.toString(Cosine.of(settings) == Cosine.EXACT)))
        .instance();
  }
}
