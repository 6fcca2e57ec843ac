package io.swarmgrid.text.points;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The lines of a text, each cut out when it is asked for, so that a million need no room. */
final class LineList extends AbstractList<String> implements RandomAccess {
  private final String text;
  private final int[] starts;
  private final UnaryOperator<String> change;

  private LineList(String text, int[] starts, UnaryOperator<String> change) {
    this.text = text;
    this.starts = starts;
    this.change = change;
  }

  /** Takes a text with line feeds alone between its lines. */
  static LineList of(String text) {
    IntStream.Builder starts = IntStream.builder();
    int start = 0;
    while (start < text.length()) {
      starts.add(start);
      int end = text.indexOf('\n', start);
      start = (end < 0 ? text.length() : end) + 1;
    }
    return new LineList(text, starts.add(start).build().toArray(), line -> line);
  }

  /** Returns the same lines without their comments. */
  LineList withoutComments() {
    return new LineList(text, starts, Cells::withoutComment);
  }

  @Override
  public String get(int index) {
    return change.apply(text.substring(starts[index], starts[index + 1] - 1));
  }

  /** Returns the length of a line as it stands in the text. */
  int length(int index) {
    return starts[index + 1] - 1 - starts[index];
  }

  /** Copies a line as it stands in the text. */
  void copy(int index, char[] into) {
    text.getChars(starts[index], starts[index + 1] - 1, into, 0);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
