package io.swarmgrid.design;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A condition on an objective, variable or output, as it was typed: {@code mass<=12}, {@code
 * alloy=steel}.
 */
public record Limit(String text) {
  private static final int LONGEST = 1000;
  private static final Pattern SIGN = Pattern.compile("[<>!=]=|[<>=≤≥]");

  /** A limit whose name and value have been looked up. */
  record Resolved(Limit limit, int column, DoublePredicate holds) {}

  /** Refuses what could be a limit for no problem. */
  public Limit {
    if (text.length() > LONGEST || !SIGN.matcher(text).find()) {
      throw new InputException(
          "the limit "
              + Spelling.quote(text)
              + " must be a name, one of <= < >= > = !=, and a value, in at most 1,000 characters."
              + " Put it in quotes, as in --limit 'mass<=12'.");
    }
  }

  /** Names and words may hold signs too, so the one that counts is the one after a known name. */
  Resolved resolve(DesignColumns columns) {
    List<MatchResult> signs = SIGN.matcher(text).results().toList();
    // The longest known name wins. With none, the error is about the shortest.
    MatchResult sign =
        signs.stream()
            .filter(each -> !DesignColumns.matches(before(each), columns.header()).isEmpty())
            .reduce((shorter, longer) -> longer)
            .orElse(signs.get(0));
    return read(columns, before(sign), sign.group(), text.substring(sign.end()).strip());
  }

  private String before(MatchResult sign) {
    return text.substring(0, sign.start()).strip();
  }

  private Resolved read(DesignColumns columns, String name, String sign, String value) {
    int column =
        DesignColumns.find(
            columns.outputs().isEmpty() ? "objective or variable" : "objective, variable or output",
            name,
            columns.header());
    List<String> words = columns.wordsOf(column);
    if (!words.isEmpty() && !sign.matches("[=!]?=")) {
      throw new InputException(
          "the values of " + name + " are words, which have no order. Use = or !=.");
    }
    double bound =
        words.isEmpty()
            ? Numbers.real("the limit on " + name, value, -1e300, 1e300)
            : DesignColumns.find("value of " + name, value, words);
    return new Resolved(
        this,
        column,
        switch (sign) {
          case "<=", "≤" -> x -> x <= bound;
          case ">=", "≥" -> x -> x >= bound;
          case "<" -> x -> x < bound;
          case ">" -> x -> x > bound;
          case "!=" -> x -> x < bound || x > bound; // An unknown value meets no limit.
          default -> x -> x == bound;
        });
  }
}
