package io.swarmgrid.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A text file that a user supplied, decoded, with line feeds alone between its lines.
 *
 * @param name what error messages call the file
 */
public record TextFile(String name, String text) {
  /** What messages call the file {@code -}. */
  public static final String STANDARD_INPUT = "standard input";

  /** Reads a local file of at most {@code limit} bytes, or standard input for {@code -}. */
  public static TextFile read(String name, int limit) {
    return decode(name.equals("-") ? STANDARD_INPUT : name, bytes(name, limit));
  }

  /** Returns at most {@code limit} bytes of a local file, or of standard input for {@code -}. */
  public static byte[] bytes(String name, int limit) {
    try {
      if (name.equals("-")) {
        return bytes(STANDARD_INPUT, System.in, limit);
      }
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        throw new InputException(name + " is a folder: name a file.");
      }
      if (Files.isRegularFile(path) && Files.size(path) <= limit) {
        return Files.readAllBytes(path); // A known size spares copying.
      }
      try (InputStream in = Files.newInputStream(path)) {
        return bytes(name, in, limit);
      }
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InputException(name + " does not exist: check the path.");
    } catch (AccessDeniedException e) {
      throw new InputException(name + " may not be read: check its permissions.");
    } catch (IOException e) {
      throw new InputException(name + " cannot be read: " + e.getMessage());
    }
  }

  /** Reads a stream of at most {@code limit} bytes. */
  public static TextFile read(String name, InputStream in, int limit) throws IOException {
    return decode(name, bytes(name, in, limit));
  }

  /** Returns the bytes of a stream that has at most {@code limit}. */
  public static byte[] bytes(String name, InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new InputException(
          name + " is larger than the limit of " + (limit >> 20) + " MiB: split or shorten it.");
    }
    return bytes;
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static TextFile decode(String name, byte[] bytes) {
    return decode(name, bytes, UTF_8);
  }

  /** Decodes likewise, but in a fallback where the bytes would be UTF-8 and are not. */
  public static TextFile decode(String name, byte[] bytes, Charset fallback) {
    Charset charset = charsetOf(bytes);
    String decoded = new String(bytes, charset);
    boolean wrong = false;
    if (decoded.indexOf('\uFFFD') >= 0) {
      // Only a decoder tells where the bytes go wrong, or that they spell this very character.
      CharBuffer chars = CharBuffer.allocate(bytes.length);
      wrong = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
      decoded = chars.flip().toString();
    }
    if (wrong && charset.equals(UTF_8) && !fallback.equals(UTF_8)) {
      decoded = new String(bytes, fallback);
      wrong = false;
    }
    // Python's csv module on Windows ends a line with two returns, unless it is told not to.
    String text =
        decoded.indexOf('\r') < 0
            ? decoded
            : decoded.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    int end = text.indexOf(0) >= 0 ? text.indexOf(0) : wrong ? text.length() : -1;
    if (end >= 0) {
      throw new InputException(
          name,
          lineAt(text, end),
          "this is not " + charset + " text. Save the file as plain text in UTF-8.");
    }
    // A mark also starts a line where files were joined; Ctrl-Z is how DOS ended one.
    boolean marked = text.indexOf('\uFEFF') >= 0 || text.indexOf('\u001A') >= 0;
    return new TextFile(name, marked ? text.replaceAll("(?m)^[\uFEFF\u001A]+|\u001A+$", "") : text);
  }

  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.matches("..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (start.startsWith("0000")) {
      return Charset.forName("UTF-32BE");
    } else if (start.startsWith("fffe") || start.matches("..00.*")) {
      return StandardCharsets.UTF_16LE;
    } else if (start.startsWith("feff") || start.startsWith("00")) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /** Returns the line of a character, counted from one. */
  static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
  }

  /** Returns an error at a line of this file, counted from one. */
  public InputException error(int line, String message) {
    return new InputException(name, line, message);
  }
}
