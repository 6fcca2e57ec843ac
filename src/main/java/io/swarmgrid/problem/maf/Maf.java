package io.swarmgrid.problem.maf;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.catalog.Tag;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Cosine;
import io.swarmgrid.problem.dtlz.DtlzDistance;
import io.swarmgrid.problem.dtlz.DtlzShape;
import io.swarmgrid.problem.lsmop.Lsmop;
import io.swarmgrid.problem.wfg.Wfg;
import java.util.Arrays;

/** The problems MaF1-15, some of which are other suites' problems at other sizes. */
public enum Maf {
  MAF1("Inverted plane."),
  MAF2("A patch of the sphere, with a distance for each objective."),
  MAF3("Convex front behind many local ones."),
  MAF4("Inverted and badly scaled, behind many local fronts."),
  MAF5("Badly scaled sphere, unevenly populated."),
  MAF6("Degenerate front."),
  MAF7("DTLZ7: a front in 2^(M-1) pieces."),
  MAF8("Distances from the corners of a polygon."),
  MAF9("Distances from the sides of a polygon."),
  MAF10("WFG1: mixed and biased."),
  MAF11("WFG2: convex, in pieces, and not separable."),
  MAF12("WFG9: concave, deceptive and not separable."),
  MAF13("A sphere in three objectives, on which the others depend."),
  MAF14("LSMOP3, smaller: a linear front."),
  MAF15("LSMOP8, smaller and inverted.");

  /** The entries of the catalogue. */
  public static final Family<Problem> FAMILY =
      new Family<>("maf", Arrays.stream(values()).map(Maf::entry).toList())
          .tagged(Tag.MANY_OBJECTIVES)
          .noting(
              "But for MaF1, they agree with MOEA Framework 5.0. Where that follows the authors'"
                  + " PlatEMO and not their paper, on MaF5, 6 and 13, so do we, since the"
                  + " competition was run on that code. jMetal's MaF10 rounds an inner value. The"
                  + " sizes of MaF14 and 15 are rounded as LSMOP's are.");

  private final String summary;

  Maf(String summary) {
    this.summary = summary;
  }

  private Entry<Problem> entry() {
    String source = "Cheng, Li, Tian, Zhang, Yang, Jin and Yao, 2017";
    String notes =
        switch (this) {
          case MAF1 ->
              "It agrees with jMetal 6.6 and the paper. From 4 objectives on, MOEA Framework takes"
                  + " the variables in another order.";
          case MAF6 -> MafDtlz.DEGENERATE_NOTE;
          case MAF9 ->
              "From 5 objectives on, some areas outside the polygon are forbidden. MOEA Framework"
                  + " moves such a point at random; here it takes the objectives of a random point"
                  + " that follows from it, so that runs repeat.";
          default -> "";
        };
    return new Entry<>(Benchmark.nameOf(this), summary, source, notes, this::create).costing(5);
  }

  private Problem create(Settings settings) {
    int m =
        Benchmark.scalableObjectives(
            settings, this == MAF8 || this == MAF9 || this == MAF13 ? 3 : 2);
    return switch (this) {
      case MAF1 -> new MafDtlz(this, DtlzDistance.SQUARES, DtlzShape.PLANE, m, settings);
      case MAF2 -> new Maf2(m, settings);
      case MAF3, MAF4 -> new MafDtlz(this, DtlzDistance.MULTIMODAL, DtlzShape.SPHERE, m, settings);
      case MAF5 -> new MafDtlz(this, DtlzDistance.SQUARES, DtlzShape.BIASED_SPHERE, m, settings);
      case MAF6 -> new MafDtlz(this, DtlzDistance.SQUARES, DtlzShape.DEGENERATE, m, settings);
      case MAF7 -> new MafDtlz(this, DtlzDistance.MEAN, DtlzShape.DISCONNECTED, m, settings);
      case MAF8, MAF9 -> new MafPolygon(m, this == MAF9, settings);
      case MAF10 -> wfg(Wfg.Kind.WFG1, m, settings);
      case MAF11 -> wfg(Wfg.Kind.WFG2, m, settings);
      case MAF12 -> wfg(Wfg.Kind.WFG9, m, settings);
      case MAF13 -> new Maf13(m, settings);
      case MAF14 -> Lsmop.of(Lsmop.Kind.LSMOP3, 20, 2, false, m, settings);
      case MAF15 -> Lsmop.of(Lsmop.Kind.LSMOP8, 20, 2, true, m, settings);
    };
  }

  private static Problem wfg(Wfg.Kind kind, int objectives, Settings settings) {
    int distances =
        settings.integer(
                "variables",
                objectives + 9,
                objectives,
                Benchmark.MAX_VARIABLES / 2,
                "number of variables; by default M + 9")
            - objectives
            + 1;
    if (kind == Wfg.Kind.WFG2 && distances % 2 == 1) {
      throw settings.refuse(
          "variables",
          "its distance variables are paired, so variables must be M - 1 and an even number.");
    }
    return new Wfg(kind, objectives, objectives - 1, distances, Cosine.of(settings));
  }
}
