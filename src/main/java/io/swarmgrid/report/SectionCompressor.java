package io.swarmgrid.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps the page light. Its first parts go in as they are, and later ones compressed, for its
 * script to unpack when their section is opened. What would pass the limit stays in its file beside
 * the page.
 */
final class SectionCompressor {
  private static final int MAX_PLAIN = 250_000;

  /** Leaves room under 10 MB for the job, the scripts and the fallbacks. */
  private static final int MAX_PACKED = 7_600_000;

  private long offered;
  private long packed;
  private int leftOut;

  /** Returns a text in gzip and Base64, whatever the room. */
  String embedData(String text) {
    String compressed = compress(text);
    packed += compressed.length();
    return compressed;
  }

  /** Returns the HTML that stands in the page for some HTML, or else its fallback. */
  String embed(String html, Supplier<String> fallback) {
    offered += html.length();
    if (offered <= MAX_PLAIN) {
      return html;
    }
    String compressed = packed < MAX_PACKED ? compress(html) : "";
    if (compressed.isEmpty() || packed + compressed.length() > MAX_PACKED) {
      leftOut++;
      return fallback.get();
    }
    packed += compressed.length();
    return "<div class=\"packed\" data-packed=\"" + compressed + "\"></div>";
  }

  /** Returns how many parts did not fit. */
  int leftOut() {
    return leftOut;
  }

  private static String compress(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
