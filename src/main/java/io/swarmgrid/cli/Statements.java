package io.swarmgrid.cli;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.TextFile;
import io.swarmgrid.text.YamlParser;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/**
 * Splits SQL into statements as it arrives, at each semicolon that is in no quotes and no comment.
 * It reads nothing beyond a statement's end, so another program can wait for each answer.
 */
final class Statements {
  private final String name;
  private final Reader in;
  private final StringBuilder text = new StringBuilder();
  private int line = 1;
  private boolean unfinished;

  /** Takes what error messages call the input, and a reader that supports marks. */
  Statements(String name, Reader in) {
    this.name = name;
    this.in = in;
  }

  /**
   * Returns the next statement that is more than blanks and comments, and the last even without its
   * semicolon. Empty lines go before it, so that its lines have their numbers in the whole input.
   */
  Optional<TextFile> next() throws IOException {
    int first = 0;
    unfinished = false;
    text.setLength(0);
    for (int c = read(); c >= 0; c = read()) {
      if (c == ';' && first > 0) {
        return statement(first);
      } else if (c == '-' && skip('-')) {
        skipTo('\n', false);
      } else if (c == '/' && skip('*')) {
        int opened = line;
        skipComment();
        first = first == 0 && unfinished ? opened : first;
      } else if (c != ';' && c != '\uFEFF' && !Character.isWhitespace(c)) {
        first = first > 0 ? first : line;
        if (c == '\'' || c == '"' || c == '`') {
          skipTo(c, c != '`' && !isRaw());
        }
      }
      if (first == 0) {
        text.setLength(0);
      }
    }
    unfinished |= first > 0;
    return first > 0 ? statement(first) : Optional.empty();
  }

  /** Returns whether the input ended within a statement or a comment. */
  boolean isUnfinished() {
    return unfinished;
  }

  private Optional<TextFile> statement(int first) {
    return Optional.of(new TextFile(name, "\n".repeat(first - 1) + text));
  }

  /** Returns whether the quote that was just read follows the r of a raw string. */
  private boolean isRaw() {
    return text.substring(Math.max(0, text.length() - 3)).matches("(?s)(\\W)?[rR].");
  }

  private void skipTo(int end, boolean escapes) throws IOException {
    for (int c = read(); c >= 0 && c != end; c = read()) {
      if (c == '\\' && escapes) {
        var unused = read();
      }
    }
  }

  /** Spark lets comments nest. */
  private void skipComment() throws IOException {
    for (int depth = 1; depth > 0 && !unfinished; ) {
      int c = read();
      depth += c == '/' && skip('*') ? 1 : c == '*' && skip('/') ? -1 : 0;
      unfinished = c < 0;
    }
  }

  private boolean skip(char wanted) throws IOException {
    in.mark(1);
    boolean found = in.read() == wanted;
    in.reset();
    return found && read() == wanted;
  }

  private int read() throws IOException {
    int c = in.read();
    if (text.length() == YamlParser.SIZE_LIMIT) {
      throw new InputException(
          name,
          line,
          "a statement may have %s MiB. End each with a semicolon, and close its quotes."
              .formatted(YamlParser.SIZE_LIMIT >> 20));
    } else if (c >= 0) {
      text.append((char) c);
      line += c == '\n' ? 1 : 0;
    }
    return c;
  }
}
