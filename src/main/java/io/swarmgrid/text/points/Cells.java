package io.swarmgrid.text.points;

import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a line or a cell holds, before the file's separator is known. */
final class Cells {
  /** Anything that may separate values. */
  static final Pattern SEPARATORS = Pattern.compile("[\\h,;|]+");

  private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?nan|na|#?n/a|<na>|null|none");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?inf(inity)?|#[a-z/0]+[!?]");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

  /** pandas heads unnamed columns 0, 1, ..., after the index's own heading, if that is written. */
  private static final Pattern NUMBERED_AFTER_INDEX =
      Pattern.compile("([^,;\\t]*)([,;\\t])0\\2[1](\\2\\d+)*+");

  private Cells() {}

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  static boolean isWhole(String cell) {
    return WHOLE.matcher(cell).matches();
  }

  /** Returns whether a cell is a number, with either decimal mark. */
  static boolean isNumber(String cell) {
    return Numbers.parse(cell.replace(',', '.')).isPresent();
  }

  /** Returns whether a cell stands where a number would, though it may be missing or infinite. */
  static boolean isNumeric(String cell) {
    return isNumber(cell) || isMissing(cell) || NOT_FINITE.matcher(cell).matches();
  }

  static String withoutComment(String line) {
    if (line.startsWith("//")) {
      return "";
    }
    int hash = line.indexOf('#');
    // A spreadsheet's error value, such as #N/A, is a cell to complain about and not a comment.
    boolean comment = hash >= 0 && !line.substring(hash).matches("#(N/A|[A-Z/0]+[!?]).*");
    return comment ? line.substring(0, hash).stripTrailing() : line;
  }

  static List<String> words(String line) {
    return SEPARATORS
        .splitAsStream(line.replace('"', ' '))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** A heading starts with a word, and has no more numbers than words. */
  static boolean isHeading(String line) {
    List<String> words = words(line);
    long numbers = words.stream().filter(Cells::isNumeric).count();
    return !words.isEmpty()
        && !isNumeric(words.get(0))
        && !words.get(0).matches("[-+.]?\\d.*")
        && 2 * numbers <= words.size()
        && !(words.size() == 2 && words.get(1).matches("[-+]?\\d*\\.\\d+"));
  }

  /** Returns whether a line is pandas' heading of an index and unnamed columns, given the next. */
  static boolean isNumberedHeading(String line, String next) {
    Matcher heading = NUMBERED_AFTER_INDEX.matcher(line);
    return heading.matches()
        && !isNumber(heading.group(1).replace("\"", ""))
        && !next.startsWith(heading.group(2));
  }

  static String trim(String text) {
    return text.replace('\u00A0', ' ').strip();
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
