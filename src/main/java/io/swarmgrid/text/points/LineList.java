package io.swarmgrid.text.points;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The lines of a table, each cut out when it is asked for, so that a million need no room. A quoted
 * cell with line breaks keeps its row on one line.
 */
final class LineList extends AbstractList<String> implements RandomAccess {
  private static final int MAX_LINES_IN_A_CELL = 200;
  private static final Pattern STARTS_QUOTE = Pattern.compile("(^|[,;\\t])\"");
  private static final Pattern COMMENT = Pattern.compile("\\h*+(#|%(?![\\d,;])|//)");
  private static final Pattern BEFORE_COMMENT = Pattern.compile("[-+.\\deE\\h,;|]*[\\d\\h](?=#)");

  private final String text;
  private final int[] starts;
  private final int[] numbers;

  /** Takes a text with line feeds alone between its lines. */
  LineList(String text) {
    this.text = text;
    IntStream.Builder allStarts = IntStream.builder();
    IntStream.Builder allNumbers = IntStream.builder();
    int start = 0;
    int quote = text.indexOf('"');
    for (int number = 1; start < text.length(); number++) {
      allStarts.add(start);
      allNumbers.add(number);
      int end = endOfLine(start);
      if (quote >= 0 && quote < end) {
        for (int more = continuations(start, end); more > 0; more--, number++) {
          end = endOfLine(end + 1);
        }
        quote = text.indexOf('"', end);
      }
      start = end + 1;
    }
    starts = allStarts.add(start).build().toArray();
    numbers = allNumbers.build().toArray();
  }

  private int endOfLine(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }

  /** Counts the further lines that a quote, opened on this one, takes to close. */
  private int continuations(int start, int end) {
    String line = text.substring(start, end);
    if (!hasOddQuotes(line) || isComment(line) || !STARTS_QUOTE.matcher(line).find()) {
      return 0;
    }
    int next = end + 1;
    for (int more = 1; more <= MAX_LINES_IN_A_CELL && next < text.length(); more++) {
      if (hasOddQuotes(text.substring(next, endOfLine(next)))) {
        return more;
      }
      next = endOfLine(next) + 1;
    }
    return 0;
  }

  private static boolean hasOddQuotes(String line) {
    return line.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt() && !Cells.startsWithError(line);
  }

  @Override
  public String get(int index) {
    return text.substring(starts[index], starts[index + 1] - 1).replace('\n', ' ');
  }

  /** Returns a line without its comment. After a word, a # may be part of the text. */
  String content(int index) {
    String line = get(index);
    int hash = line.indexOf('#');
    boolean trailing =
        hash > 0
            && BEFORE_COMMENT.matcher(line).lookingAt()
            && !Cells.startsWithError(line.substring(hash));
    return isComment(line) ? "" : trailing ? line.substring(0, hash).stripTrailing() : line;
  }

  /** Returns a line's number in the file, from 1. */
  int number(int index) {
    return numbers[index];
  }

  boolean startsWithNumber(int index) {
    char first = text.charAt(starts[index]);
    return (first >= '0' && first <= '9') || first == '-';
  }

  int length(int index) {
    return starts[index + 1] - 1 - starts[index];
  }

  void copy(int index, char[] into) {
    text.getChars(starts[index], starts[index + 1] - 1, into, 0);
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
