package io.swarmgrid.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Sets of points, read from a text file with one point a line.
 *
 * <p>Blank lines and {@code #} lines end a set, as in the files of moocore and MOEA Framework.
 * Lines of words above a set are its title and header, and are passed over.
 */
public record PointFile(String name, List<String> header, List<List<Line>> sets) {
  /** One point and the line it stands on. */
  public record Line(int number, double[] values) {}

  private static final Pattern BLANKS = Pattern.compile("\\h+");
  private static final Pattern SEPARATORS = Pattern.compile("[\\h,;|]+");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity|na|null)");

  /** Reads a local file, or standard input for {@code -}. */
  public static PointFile read(String name) {
    return parse(TextFile.read(name, TextFile.DATA_LIMIT));
  }

  /** Reads the points of a file, all of which must have the same number of values. */
  public static PointFile parse(TextFile file) {
    List<String> lines = file.text().lines().map(PointFile::withoutComment).toList();
    Dialect dialect = Dialect.of(file, lines);
    List<List<Line>> sets = new ArrayList<>();
    boolean inSet = false;
    Line first = null;
    List<String> header = List.of();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = dialect.cells(lines.get(i));
      if (cells.isEmpty()) {
        inSet = false;
      } else if (first == null ? isHeading(lines.get(i)) : cells.equals(header)) {
        header = cells;
        inSet = false;
      } else {
        Line line = new Line(i + 1, values(file, i + 1, cells, dialect));
        if (first == null) {
          first = line;
          refuseIndexColumn(file, line, header);
        }
        if (cells.size() != first.values.length) {
          throw file.error(
              i + 1,
              "this line has %s, but line %s has %s. Every point needs the same number."
                  .formatted(
                      Numbers.count(cells.size(), "value"), first.number, first.values.length));
        }
        if (!inSet) {
          sets.add(new ArrayList<>());
          inSet = true;
        }
        sets.get(sets.size() - 1).add(line);
      }
    }
    if (first == null
        && !header.isEmpty()
        && lines.stream().filter(l -> !l.isEmpty()).count() > 2) {
      throw file.error(1, "no line of this file is a row of numbers. Write one point a line.");
    }
    return new PointFile(file.name(), header, sets);
  }

  private static String withoutComment(String line) {
    if (line.startsWith("//")) {
      return ""; // MOEA Framework's properties of the set below.
    }
    int hash = line.indexOf('#');
    // A spreadsheet's error value, such as #N/A, is a cell to complain about and not a comment.
    boolean comment = hash >= 0 && !line.substring(hash).matches("#(N/A|[A-Z/0]+[!?]).*");
    return (comment ? line.substring(0, hash) : line).stripTrailing();
  }

  /** A heading starts with a word, and has no more numbers than words. */
  private static boolean isHeading(String line) {
    List<String> words =
        SEPARATORS.splitAsStream(line.replace('"', ' ')).filter(word -> !word.isEmpty()).toList();
    long numbers = words.stream().filter(PointFile::isNumeric).count();
    return !words.isEmpty()
        && !isNumeric(words.get(0))
        && !words.get(0).matches("[-+.]?\\d.*")
        && 2 * numbers <= words.size()
        && words.stream()
            .noneMatch(
                word ->
                    numbers == words.size() - 1
                        && word.matches("[-+]?\\d*\\.\\d+")
                        && words.size() == 2);
  }

  private static boolean isNumeric(String word) {
    return Numbers.parse(word).isPresent() || NOT_FINITE.matcher(word).matches();
  }

  private static void refuseIndexColumn(TextFile file, Line first, List<String> header) {
    if (header.size() == first.values.length && header.get(0).isEmpty()) {
      throw file.error(
          first.number,
          "the first column has no heading, so it looks like row numbers. Remove it (in pandas,"
              + " index=False), or give it a heading.");
    }
  }

  private static double[] values(TextFile file, int line, List<String> cells, Dialect dialect) {
    double[] values = new double[cells.size()];
    for (int i = 0; i < values.length; i++) {
      String cell = cells.get(i);
      OptionalDouble value = Numbers.parse(dialect.decimalComma ? cell.replace(',', '.') : cell);
      if (value.isEmpty()) {
        throw file.error(
            line,
            "value %s is %s. Write a finite number there, or remove the line."
                .formatted(i + 1, cell.isEmpty() ? "empty" : Spelling.quote(cell)));
      }
      values[i] = value.getAsDouble();
    }
    return values;
  }

  /** Returns the lines of all sets together. */
  public List<Line> lines() {
    return sets.stream().flatMap(List::stream).toList();
  }

  /** Returns the points of some lines. */
  public static double[][] points(List<Line> lines) {
    return lines.stream().map(Line::values).toArray(double[][]::new);
  }

  /** Refuses the file unless its points have so many values; the reason completes "but ...". */
  public void requireWidth(int width, String reason) {
    if (!sets.isEmpty() && sets.get(0).get(0).values.length != width) {
      Line line = sets.get(0).get(0);
      throw new InputException(
          name,
          line.number,
          "this line has " + Numbers.count(line.values.length, "value") + ", but " + reason);
    }
  }

  /** How a file separates values and writes decimals, judged by its first row of numbers. */
  private record Dialect(Pattern separator, boolean decimalComma) {
    static Dialect of(TextFile file, List<String> lines) {
      int first = 0;
      while (first < lines.size()
          && (!lines.get(first).matches(".*\\d.*") || isHeading(lines.get(first)))) {
        first++;
      }
      if (first == lines.size()) {
        return new Dialect(SEPARATORS, false);
      }
      String row = lines.get(first).strip().replaceAll("[\\h,;|]+$", "");
      Pattern separator = separatorOf(row);
      boolean quoted = row.contains("\"");
      if (separator.pattern().startsWith(",") && !quoted) {
        return new Dialect(separator, false);
      }
      Dialect dialect = new Dialect(separator, true);
      int comma = 0;
      int point = 0;
      for (int i = first; i < lines.size() && (comma == 0 || point == 0); i++) {
        String cells = isHeading(lines.get(i)) ? "" : String.join(" ", dialect.cells(lines.get(i)));
        comma = comma == 0 && cells.contains(",") ? i + 1 : comma;
        point = point == 0 && cells.contains(".") ? i + 1 : point;
      }
      if (comma == first + 1 && point == comma && separator.equals(BLANKS)) {
        return new Dialect(
            Pattern.compile(","), false); // The blank is inside a cell, which will be named.
      } else if (comma > 0 && point > 0) {
        throw file.error(
            Math.max(comma, point),
            ("line %s has a comma in a number and line %s a point, so either may be the decimal"
                    + " mark. Use one of them, and no thousands separators.")
                .formatted(comma, point));
      }
      return dialect;
    }

    private static Pattern separatorOf(String row) {
      if (row.contains(";")) {
        return Pattern.compile(";");
      } else if (row.contains("|")) {
        return Pattern.compile("\\|");
      }
      String bare = row.replaceAll("\"[^\"]*\"", "0");
      // In "0,5 1,5" the blanks separate; in "0.5, 1.5" and "1,2" the commas do.
      boolean blanksSeparate =
          !bare.contains(",") || Pattern.compile("[^,\\h]\\h+[^,\\h]").matcher(bare).find();
      if (blanksSeparate) {
        return row.contains("\t") && !row.contains("\t\t") ? Pattern.compile("\t") : BLANKS;
      }
      return Pattern.compile(row.contains("\"") ? ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)" : ",");
    }

    List<String> cells(String line) {
      List<String> cells = new ArrayList<>();
      for (String cell : separator.split(separator.equals(BLANKS) ? trim(line) : line, -1)) {
        String text = trim(cell);
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        cells.add(quoted ? trim(text.substring(1, text.length() - 1)) : text);
      }
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return cells;
    }

    private static String trim(String text) {
      return text.replace('\u00A0', ' ').strip();
    }
  }
}
