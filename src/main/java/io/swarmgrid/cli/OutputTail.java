package io.swarmgrid.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;

/** Passes messages on, and keeps the end of them for a cluster manager to show. */
final class OutputTail extends FilterWriter {
  private static final int KEPT = 8000;

  private final StringBuilder tail = new StringBuilder();

  OutputTail(Writer out) {
    super(out);
  }

  @Override
  public void write(int c) throws IOException {
    write(Character.toString(c), 0, 1);
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    write(new String(text, offset, length), 0, length);
  }

  @Override
  public synchronized void write(String text, int offset, int length) throws IOException {
    out.write(text, offset, length);
    tail.append(text, offset, offset + length).delete(0, Math.max(0, tail.length() - KEPT));
  }

  /** Returns what is kept, from the first error in it. */
  synchronized String fromFirstError() {
    return tail.substring(Math.max(0, tail.indexOf("error: "))).strip();
  }
}
