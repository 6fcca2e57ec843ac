package io.swarmgrid.problem;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import io.swarmgrid.problem.bbob.BbobBiobj;
import io.swarmgrid.problem.cf.Cf;
import io.swarmgrid.problem.classic.Classic;
import io.swarmgrid.problem.combinatorial.Combinatorial;
import io.swarmgrid.problem.dtlz.ConstrainedDtlz;
import io.swarmgrid.problem.dtlz.Dtlz;
import io.swarmgrid.problem.dtlz.MinusDtlz;
import io.swarmgrid.problem.lsmop.Lsmop;
import io.swarmgrid.problem.maf.Maf;
import io.swarmgrid.problem.mw.Mw;
import io.swarmgrid.problem.re.Re;
import io.swarmgrid.problem.uf.Uf;
import io.swarmgrid.problem.wfg.Wfg;
import io.swarmgrid.problem.zcat.Zcat;
import io.swarmgrid.problem.zdt.Zdt;
import java.util.List;

/** The catalogue of problems. */
public final class Problems {
  /** A line for each suite. */
  public static final List<Family<Problem>> FAMILIES =
      List.of(
          Zdt.FAMILY,
          Dtlz.FAMILY,
          Wfg.FAMILY,
          Uf.FAMILY,
          Maf.FAMILY,
          Zcat.FAMILY,
          MinusDtlz.FAMILY,
          Lsmop.FAMILY,
          BbobBiobj.FAMILY,
          Re.FAMILY,
          Mw.FAMILY,
          ConstrainedDtlz.FAMILY,
          Cf.FAMILY,
          Classic.FAMILY,
          Combinatorial.FAMILY);

  /** Every built-in problem. */
  public static final Catalog<Entry<Problem>> CATALOG = Family.catalog("problem", FAMILIES);

  private Problems() {}
}
