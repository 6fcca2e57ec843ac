package io.swarmgrid.report.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmgrid.Programs;
import io.swarmgrid.analysis.Attainment;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FigureRendererTest {
  @Test
  void aFigureOfThousandsOfShapesBecomesAPdf() throws IOException {
    Programs.need(FigureRenderer.whyNoFonts().isEmpty(), "Java finds no fonts");
    PlotData lines = new PlotData("x y top");
    IntStream.range(0, 2100).forEach(i -> lines.add(i, 0, i % 7));
    Plot plot = new Plot().layer("segment", lines, "x=x xend=x y=y yend=top", "size=0.5");
    assertThat(new String(FigureRenderer.pdf(FigureRenderer.svg(plot), plot), UTF_8))
        .startsWith("%PDF");
  }

  /** The region covers a quarter of the first tile, and half of the two to its right. */
  @Test
  void aTileTakesTheMeanOverItsArea() {
    Raster raster = new Raster(new double[] {10, 0}, new double[] {16, 3}, 3);
    raster.add(new Attainment.Region(11, Double.POSITIVE_INFINITY, 2.5, 99, 0, 0), -0.8);
    assertThat(raster.strips(5))
        .containsExactly(new Raster.Strip(12, 16, 2, 3, -2), new Raster.Strip(10, 12, 2, 3, -1));
  }

  @Test
  void theBestCornerOfACubeIsOnItsFloorWhateverTheSenses() {
    double[][] corners = {{0, 5, 1e9}, {1, -5, 3e9}};
    double[][] seen =
        new CubeProjection(corners, List.of(false, true, false))
            .project(new double[][] {corners[0], {0, 5, 3e9}});
    assertThat(seen[0]).containsExactly(new double[] {0, 0}, within(1e-12));
    assertThat(seen[1][0]).isCloseTo(0, within(1e-12));
    assertThat(seen[1][1]).isPositive();
  }

  @Test
  void aCoordinateThatIsNearlyZeroIsWrittenAsZero() {
    assertThat(
            SvgCleaner.content(
                "<svg class=\"plt-container\"><style></style><g"
                    + " transform=\"translate(5.6843418860808015E-14 10.0 )\">1.0E-5</g></svg>"))
        .endsWith("<g transform=\"translate(0.0 10.0 )\">1.0E-5</g>");
  }
}
