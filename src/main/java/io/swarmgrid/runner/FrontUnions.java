package io.swarmgrid.runner;

import io.swarmgrid.job.Grid;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.References;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.store.Iterators;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import scala.Tuple2;

/** Finds the non-dominated union of all runs, for each problem that has no front of its own. */
final class FrontUnions {
  private static final int MAX_POINTS = 5000;

  private FrontUnions() {}

  static References of(GridOnSpark cells) throws IOException {
    if (!cells.grid.job().usesUnions()) {
      return References.DECLARED;
    }
    Shared<Grid> grid = cells.shared;
    Map<String, double[][]> unions =
        cells
            .cellsByRun(true)
            .filter(
                cell ->
                    grid.value().cell(cell._2()).problem().reference()
                        instanceof ReferenceFront.Union)
            .join(cells.storedFronts())
            .mapToPair(
                run -> {
                  ProblemSpec problem = grid.value().cell(run._2()._1()).problem();
                  return new Tuple2<>(
                      References.key(problem), problem.senses().flip(run._2()._2().last()));
                })
            .groupByKey()
            .mapValues(FrontUnions::union)
            .filter(union -> union._2().length > 0)
            .collectAsMap();
    Map<String, ReferenceFront> fronts = new HashMap<>();
    for (ProblemSpec problem : cells.grid.job().problems().toList()) {
      double[][] union = unions.get(References.key(problem));
      if (union != null && problem.reference() instanceof ReferenceFront.Union declared) {
        fronts.computeIfAbsent(References.key(problem), key -> declared.of(union));
      }
    }
    return new References(fronts);
  }

  private static double[][] union(Iterable<double[][]> fronts) {
    double[][] union =
        Points.nondominated(
            Iterators.list(fronts).stream().flatMap(Arrays::stream).toArray(double[][]::new));
    return union.length > MAX_POINTS ? Points.thin(union, MAX_POINTS) : union;
  }
}
