package io.swarmgrid.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Turns the tabs and no-break spaces of a YAML text into spaces, except in what the user quoted.
 */
final class YamlWhitespace {
  private static final Pattern LAYOUT =
      Pattern.compile("(?m)^[- \\t]++|(?<=[:,\\[{])[ \\t]++|(?<![ \\t])[ \\t]++(?=#|$)");

  private final int[] original;
  private final int[] spaced;

  /** For each character of the spaced text, and for its end, the original that it came from. */
  private final int[] source;

  private YamlWhitespace(String text, int tabWidth) {
    original = text.codePoints().toArray();
    String plain = text.replace('\u00A0', ' ');
    IntStream.Builder characters = IntStream.builder();
    IntStream.Builder sources = IntStream.builder();
    Matcher layout = LAYOUT.matcher(plain);
    boolean more = layout.find();
    int column = 0;
    for (int at = 0, index = 0; at < plain.length(); at += Character.charCount(original[index++])) {
      if (more && at >= layout.end()) {
        more = layout.find();
      }
      boolean inLayout = more && at >= layout.start();
      column = inLayout && at > layout.start() ? column : 0;
      int c = plain.codePointAt(at);
      boolean expands = inLayout && c == '\t' && tabWidth > 0;
      do {
        characters.add(expands ? ' ' : c);
        sources.add(index);
      } while (expands && ++column % tabWidth != 0);
      column += expands ? 0 : 1;
    }
    spaced = characters.build().toArray();
    source = sources.add(original.length).build().toArray();
  }

  /**
   * Returns the text to parse. A width of 0 leaves tabs alone. Throws as the parser does if it is
   * no YAML.
   */
  static String of(String text, int tabWidth) {
    return text.indexOf('\t') < 0 && text.indexOf('\u00A0') < 0
        ? text
        : new YamlWhitespace(text, tabWidth).restored();
  }

  /** Only a parser can tell where quoted text stands, so the spaced text is parsed to find it. */
  private String restored() {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Event event :
        new Parse(LoadSettings.builder().build())
            .parseString(new String(spaced, 0, spaced.length))) {
      if (event instanceof ScalarEvent scalar && !scalar.isPlain()) {
        int start = scalar.getStartMark().orElseThrow().getIndex();
        int end = scalar.getEndMark().orElseThrow().getIndex();
        text.append(new String(spaced, done, start - done));
        boolean block = scalar.isLiteral() || scalar.isFolded();
        text.append(block ? block(start, end) : originalOf(start, end));
        done = end;
      }
    }
    return text.append(new String(spaced, done, spaced.length - done)).toString();
  }

  private String originalOf(int start, int end) {
    return new String(original, source[start], source[end] - source[start]);
  }

  /** A block's first line and its indentation are layout. The rest is the user's text. */
  private String block(int start, int end) {
    StringBuilder text = new StringBuilder();
    int indent = -1;
    for (int from = start, to; from < end; from = to) {
      int blanks = 0;
      for (to = from; to < end && spaced[to] != '\n'; to++) {
        blanks += blanks == to - from && spaced[to] == ' ' ? 1 : 0;
      }
      boolean isText = from > start && blanks < to - from;
      indent = indent < 0 && isText ? indentOf(from, blanks) : indent;
      int kept = isText ? Math.min(from + indent, to) : to;
      // An indentation that ends inside a tab has no original to go on from.
      while (kept < to && kept > from && source[kept] == source[kept - 1]) {
        kept++;
      }
      to = Math.min(to + 1, end);
      text.append(new String(spaced, from, kept - from)).append(originalOf(kept, to));
    }
    return text.toString();
  }

  /** Where spaces indent a block, a tab after them is text. */
  private int indentOf(int from, int blanks) {
    int spaces = 0;
    while (spaces < blanks && original[source[from + spaces]] != '\t') {
      spaces++;
    }
    return spaces > 0 ? spaces : blanks;
  }
}
