package io.swarmgrid.report.figure;

import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps users' text away from Lets-Plot, which would shorten it, sort it, or read it as markup. It
 * lays out placeholders of the right length, and the text is put in their place afterwards.
 */
final class TextPlaceholders {
  /** The width of a letter at the usual size, with some room to spare. */
  static final double LETTER_WIDTH = 7.2;

  /** Lets-Plot cuts a longer label on an axis short. */
  static final int MAX_AXIS_LABEL_LENGTH = 18;

  private static final int LONGEST = 56;
  private static final double USUAL_SIZE = 13;
  private static final double MIN_SIZE = 9;
  private static final Pattern PLACEHOLDER = Pattern.compile(">\\s*§(\\d+)x*\\s*</text>");

  private record Text(String text, double size) {}

  private final List<Text> texts = new ArrayList<>();

  /** Returns how many letters of a text will be shown. */
  static int letters(String text) {
    return Math.min(text.codePointCount(0, text.length()), LONGEST);
  }

  static int longest(List<String> texts) {
    return texts.stream().mapToInt(TextPlaceholders::letters).max().orElse(0);
  }

  /** Returns a placeholder of about so many letters. */
  String ofLength(String text, int length) {
    String number = add(new Text(shorten(text, LONGEST), USUAL_SIZE));
    return number + "x".repeat(Math.max(0, length - number.length()));
  }

  /**
   * Returns a placeholder for a text that must fit a width. Placeholders sort in the order they
   * were made.
   */
  String fitted(String text, double width) {
    double size =
        PortableMath.clamp(
            USUAL_SIZE * width / (LETTER_WIDTH * text.length()), MIN_SIZE, USUAL_SIZE);
    return add(
        new Text(shorten(text, (int) Math.round(width / LETTER_WIDTH * USUAL_SIZE / size)), size));
  }

  /**
   * Returns a placeholder for a text that is cut to a width, and keeps the size that its layer
   * sets.
   */
  String cut(String text, double width) {
    return add(new Text(shorten(text, (int) Math.round(width / LETTER_WIDTH)), USUAL_SIZE));
  }

  private String add(Text entry) {
    texts.add(entry);
    return String.format(Locale.ROOT, "§%03d", texts.size() - 1);
  }

  /** Drops the middle, since labels tend to differ at their ends. */
  private static String shorten(String text, int most) {
    int[] letters = text.codePoints().toArray();
    int half = Math.max(1, most / 2);
    return letters.length <= most
        ? text
        : new String(letters, 0, half - 1) + "…" + new String(letters, letters.length - half, half);
  }

  /** Puts the texts into a drawn plot. */
  String restore(String svg) {
    return PLACEHOLDER
        .matcher(svg)
        .replaceAll(
            match -> Matcher.quoteReplacement(markup(texts.get(Integer.parseInt(match.group(1))))));
  }

  /** Returns an SVG text element from the end of its opening tag. */
  private static String markup(Text entry) {
    String style = " style=\"font-size:" + Numbers.rounded(entry.size, 3) + "px\"";
    String escaped = entry.text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    String printable = escaped.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
    return (entry.size < USUAL_SIZE ? style : "") + ">" + printable + "</text>";
  }
}
