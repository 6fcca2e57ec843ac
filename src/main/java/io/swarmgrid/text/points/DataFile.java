package io.swarmgrid.text.points;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens a file of data, which may be compressed and whose words may be in a legacy code page. */
final class DataFile {
  /** Of the file as stored, and again as unpacked. */
  private static final int LIMIT = 256 << 20;

  /** Enough for xz's strongest preset. */
  private static final int XZ_MEMORY_KIB = 128 << 10;

  private DataFile() {}

  static TextFile read(String path) {
    String name = path.equals("-") ? TextFile.STANDARD_INPUT : path;
    byte[] stored = TextFile.bytes(path, LIMIT);
    // Numbers are ASCII in every code page, so a wrong guess cannot change one.
    TextFile file = TextFile.decode(name, unpacked(name, stored), Charset.forName("windows-1252"));
    return new TextFile(name, file.text().replace("\uFEFF", ""));
  }

  private static byte[] unpacked(String name, byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(6, bytes.length));
    if (start.matches("(504b0304|d0cf11e0).*")) {
      throw new InputException(
          name + " is a workbook or a zip archive. Save the sheet as CSV, or unpack it.");
    } else if (start.matches("(425a68..3141|28b52ffd).*")) {
      throw new InputException(name + " is compressed, but not by gzip or xz. Unpack it first.");
    } else if (!start.matches("1f8b.*|fd377a585a00")) {
      return bytes;
    }
    InputStream packed = new ByteArrayInputStream(bytes);
    try (InputStream in =
        start.startsWith("1f8b")
            ? new GZIPInputStream(packed)
            : new XZInputStream(packed, XZ_MEMORY_KIB)) {
      return TextFile.bytes(name + ", unpacked,", in, LIMIT);
    } catch (IOException e) {
      String cause = Objects.requireNonNullElse(e.getMessage(), "it ends too soon");
      throw new InputException(
          name + " does not unpack: " + cause + ". Copy or compress it again.");
    }
  }
}
