package io.swarmgrid.report.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/** Turns a plot into SVG, which needs no fonts, and that into PDF, which does. */
public final class FigureRenderer {
  private static final float POINTS_PER_PIXEL = 0.75f;

  /** Guards the SVG renderer's cache of fonts, which is not thread-safe. */
  private static final Object FONT_CACHE = new Object();

  /**
   * The converter's own limit is meant for strangers' files, and a figure of many panels passes it.
   */
  private static final DocumentLimits ANY_NUMBER_OF_SHAPES =
      new DocumentLimits(
          DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
          DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
          Integer.MAX_VALUE);

  static {
    System.setProperty("java.awt.headless", "true");
  }

  private FigureRenderer() {}

  /** Draws a plot. Lets-Plot keeps global state, so it draws one at a time. */
  public static String svg(Plot plot) {
    String svg;
    synchronized (FigureRenderer.class) {
      svg =
          PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
              plot.specification(), null, (width, height, pixels) -> "", false);
    }
    return plot.finish(svg);
  }

  /** Returns why text cannot be set for PDF on this machine, if it cannot. */
  public static Optional<String> whyNoFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .createGlyphVector(new FontRenderContext(null, true, true), "0")
          .getOutline();
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError e) {
      return Optional.of(
          "Java finds no fonts. Install fontconfig and a font (on Debian: fontconfig and"
              + " fonts-dejavu-core)");
    }
  }

  /** Converts a drawn plot. Text becomes outlines, so the file needs no font to be shown. */
  public static byte[] pdf(String svg, Plot plot) throws IOException {
    SVGDocument picture =
        new SVGLoader()
            .load(
                new ByteArrayInputStream(withInstalledFont(svg).getBytes(UTF_8)),
                null,
                LoaderContext.builder().documentLimits(ANY_NUMBER_OF_SHAPES).build());
    if (picture == null) {
      throw new IOException("a figure could not be converted to PDF");
    }
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, plot.width(), plot.height());
      synchronized (FONT_CACHE) {
        picture.render(null, graphics);
      }
      graphics.dispose();
      PDPage page =
          new PDPage(
              new PDRectangle(POINTS_PER_PIXEL * plot.width(), POINTS_PER_PIXEL * plot.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
        content.drawForm(graphics.getXFormObject());
      }
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }

  /** The converter takes the first font of a list, whether or not it is installed. */
  private static String withInstalledFont(String svg) {
    List<String> installed =
        List.of(
            GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getAvailableFontFamilyNames(Locale.ROOT));
    return svg.replace(
        String.join(", ", Plot.FONTS),
        Plot.FONTS.stream().filter(installed::contains).findFirst().orElse("sans-serif"));
  }
}
