package io.swarmgrid.problem;

import io.swarmgrid.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.moeaframework.core.spi.ProblemFactory;

/**
 * MOEA Framework's reference sets. Its own reader compares every pair of points, which takes
 * seconds for each surface.
 */
final class MoeaFronts {
  private MoeaFronts() {}

  static double[][] read(String problem) throws IOException {
    String file =
        problem.matches("(zdt|uf|cf)\\d+")
            ? problem.toUpperCase(Locale.ROOT)
            : Character.toUpperCase(problem.charAt(0)) + problem.substring(1);
    try (InputStream in = ProblemFactory.class.getResourceAsStream("/pf/" + file + ".pf")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Fixtures::point)
          .toArray(double[][]::new);
    }
  }
}
