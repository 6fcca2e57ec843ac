package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.PointReader;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a table of designs, each of which must be legal. */
public final class DesignReader {
  private static final int MAX_KNOWN = 10_000;

  /** A value so near a legal one, for its size, was meant as that: 3 * 0.1 is not quite 0.3. */
  private static final double ROUNDING = 1e-14;

  private final TextTable table;
  private final List<Point> designs;

  /** Takes what an error calls the problem, and whether rows are designs or vectors. */
  public DesignReader(
      String file, String label, Problem problem, Schema.Rows rows, TableNotices notices) {
    Schema schema = Schemas.of(label, problem, rows);
    table = TextTable.read(file, TableOptions.WHOLE, List.of(schema), notices);
    designs = new PointReader(table, schema).readAll();
    if (designs.isEmpty()) {
      throw table.error(1, "there is no design in this file. Write one a line.");
    }
    Domain domain = Domain.of(problem);
    Restrictions restrictions = Restrictions.of(problem, domain);
    for (Point design : designs) {
      roundOff(design.variables(), domain);
      System.arraycopy(
          restrictions.withoutIdle(design.variables()), 0, design.variables(), 0, domain.size());
      Optional<String> objection =
          domain
              .objection(design.variables())
              .or(
                  () ->
                      restrictions
                          .broken(design.variables())
                          .map(
                              name ->
                                  "this design breaks "
                                      + Spelling.quote(name)
                                      + ". Correct it, or give that a 'tolerance'."));
      if (objection.isPresent()) {
        throw table.error(design.line(), objection.get());
      }
    }
  }

  /** Takes values that are within rounding error of legal ones for those. */
  static void roundOff(double[] x, Domain domain) {
    double[] legal = new double[x.length];
    Arrays.setAll(legal, i -> Math.max(domain.lower()[i], Math.min(x[i], domain.upper()[i])));
    domain.snap(legal);
    for (int i = 0; i < x.length; i++) {
      double size = legal[i] == 0 ? domain.upper()[i] - domain.lower()[i] : Math.abs(legal[i]);
      x[i] = Math.abs(x[i] - legal[i]) <= ROUNDING * size ? legal[i] + 0.0 : x[i];
    }
  }

  /** Returns every row. */
  public List<double[]> all() {
    return designs.stream().map(Point::variables).toList();
  }

  /** Reads {@code start}: the designs that a run begins with, in their order and each once. */
  static double[][] known(YamlNode start, Problem problem, FileResolver sources) {
    String file = sources.local(start.text("start")).toString();
    TableNotices notices = new TableNotices();
    Schema.Rows rows = Schema.Rows.DESIGNS;
    double[][] known =
        start.locating(
            () -> new DesignReader(file, "the problem", problem, rows, notices).distinct());
    start.warnings().addAll(notices.list());
    return known;
  }

  private double[][] distinct() {
    Map<List<Double>, double[]> distinct = new LinkedHashMap<>();
    for (Point design : designs) {
      distinct.putIfAbsent(Arrays.stream(design.variables()).boxed().toList(), design.variables());
      if (distinct.size() > MAX_KNOWN) {
        throw table.error(
            design.line(),
            "a start may have " + Numbers.count(MAX_KNOWN, "design") + ". Keep the best.");
      }
    }
    return distinct.values().toArray(double[][]::new);
  }
}
