package io.swarmgrid.report.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables in LaTeX, for the packages booktabs and graphicx. The output is ASCII, for any engine. */
public final class Latex {
  /** A larger table is continued in further floats, each of which fits a page. */
  private static final int MAX_COLUMNS = 6;

  private static final int MAX_LINES = 14;
  private static final Pattern GREEK =
      Pattern.compile("GREEK SMALL LETTER (?!OMICRON|LAMDA)([A-Z]+)");
  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030A', "r",
          '\u030C', "v", '\u0327', "c", '\u0306', "u", '\u0307', ".");

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{booktabs,graphicx}
      \\usepackage[margin=2cm]{geometry}
      \\begin{document}
      """;

  private Latex() {}

  /**
   * Returns a document that inputs the tables in some files, so that they can be compiled at once.
   */
  public static String document(List<String> files) {
    StringBuilder text = new StringBuilder(PREAMBLE);
    files.forEach(file -> text.append("\\input{").append(file).append("}\\clearpage\n"));
    return text.append("\\end{document}\n").toString();
  }

  public static String of(ReportTable table) {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs,graphicx}.\n");
    int floats = 0;
    for (int from = 0; from < table.columns().size(); from += MAX_COLUMNS) {
      int to = Math.min(from + MAX_COLUMNS, table.columns().size());
      for (int top = 0; top < table.lines().size(); top += MAX_LINES) {
        String caption =
            floats == 0 ? table.title() + ". " + table.note() : table.title() + ", continued.";
        text.append("\\begin{table}[tbp]\n\\centering\n\\caption{")
            .append(escape(caption))
            .append("}\n\\smallskip\n");
        text.append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
        int bottom = Math.min(top + MAX_LINES, table.lines().size());
        tabular(text, table, from, to, table.lines().subList(top, bottom));
        // LaTeX can hold back only so many floats.
        text.append("}\n\\end{table}\n").append(++floats % 10 == 0 ? "\\clearpage\n" : "");
      }
    }
    return text.toString();
  }

  private static void tabular(
      StringBuilder text, ReportTable table, int from, int to, List<ReportTable.Line> lines) {
    List<ReportTable.Column> columns = table.columns().subList(from, to);
    text.append("\\begin{tabular}{l").append("r".repeat(columns.size())).append("}\n\\toprule\n");
    if (!columns.get(0).group().isEmpty()) {
      StringBuilder rules = new StringBuilder();
      int next = 2;
      for (List<ReportTable.Column> group : ReportTable.groups(columns)) {
        text.append(
            " & \\multicolumn{%s}{c}{%s}".formatted(group.size(), escape(group.get(0).group())));
        rules.append("\\cmidrule(lr){%s-%s}".formatted(next, next + group.size() - 1));
        next += group.size();
      }
      text.append(" \\\\\n").append(rules).append('\n');
    }
    text.append(row(table.corner(), columns.stream().map(column -> escape(column.heading()))))
        .append("\\midrule\n");
    for (ReportTable.Line line : lines) {
      text.append(row(line.label(), line.values().subList(from, to).stream().map(Latex::entry)));
    }
    text.append("\\bottomrule\n\\end{tabular}");
  }

  private static String row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of("{" + escape(label) + "}"), cells)
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String entry(ReportTable.Value value) {
    String number = escape(value.value().replace('-', '−'));
    String main =
        (value.best() ? "\\textbf{" + number + "}" : number)
            + (value.mark().isEmpty() ? "" : "\\," + escape(value.mark()));
    if (value.details().isEmpty()) {
      return main;
    }
    return value.details().stream()
        .map(detail -> " \\\\[-3pt] {\\scriptsize " + escape(detail) + "}")
        .collect(Collectors.joining("", "\\begin{tabular}[t]{@{}r@{}}" + main, "\\end{tabular}"));
  }

  /**
   * Returns LaTeX that prints a text. A character that plain LaTeX lacks is printed as its code.
   */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}")
        .replace("''", "'{}'");
  }

  private static String escape(int c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      case '[', ']', '`' -> "{" + (char) c + "}";
      case '−' -> "$-$";
      case '±' -> "$\\pm$";
      case '≈' -> "$\\approx$";
      case '≠' -> "$\\neq$";
      case 'ß' -> "\\ss{}";
      case 'ø' -> "\\o{}";
      case 'µ' -> "$\\mu$";
      case 'λ' -> "$\\lambda$";
      default -> c >= ' ' && c < 0x7F ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static String beyondAscii(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2
        && parts.charAt(0) < 0x7F
        && Character.isLetter(parts.charAt(0))
        && ACCENTS.containsKey(parts.charAt(1))) {
      return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(c)));
    return greek.matches() && c <= 'ω'
        ? "$\\" + greek.group(1).toLowerCase(Locale.ROOT) + "$"
        : "{[}U+%04X{]}".formatted(c);
  }
}
