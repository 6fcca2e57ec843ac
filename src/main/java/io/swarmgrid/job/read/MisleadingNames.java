package io.swarmgrid.job.read;

import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks a name that seems to say more than the job's keys do. A name is never obeyed, since 'max
 * stress' is as often a quantity as an order. One that plainly orders the opposite of what would
 * happen is refused, and one that may do so gets a warning. Writing the key settles either, and
 * leaves the runs' identity alone.
 */
final class MisleadingNames {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}↑↓]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** These and the next match a name's {@link #words}. */
  private static final Pattern ORDERS_MORE =
      Pattern.compile(" (maximi[sz]e|(higher|larger|greater|bigger|more) (is |the )?better) |↑");

  private static final Pattern ORDERS_LESS =
      Pattern.compile(" (minimi[sz]e|(lower|smaller|less) (is |the )?better) |↓");
  private static final Pattern SUGGESTS_MORE =
      Pattern.compile(" (max|maximum|maximal|maximi[sz]\\w+|highest|largest|most|increase) ");

  /** Peaks that are commonly called 'max' and minimised. */
  private static final Pattern PEAKS =
      Pattern.compile(
          " (stress|strain|deflection|displacement|error|deviation|temp|temperature|pressure|load"
              + "|force|acceleration|delay|latency|lateness|tardiness|drawdown|loss|cost|time) ");

  private static final Pattern SUGGESTS_LOWER_LIMIT =
      Pattern.compile(
          " (at ?least|ge|geq|gte?|(?<!(no|not) )((greater|more|larger|higher) than|above)"
              + "|(no|not) (less than|below)|positive|non ?negative) ");

  private static final Pattern BARE_MAX = Pattern.compile("(?i)^max[ :]|[(\\[] *max *[)\\]]$");

  private static final Pattern OPERATOR =
      Pattern.compile("<=|=<|>=|=>|==|!=|(?<!-)>|<(?!-)|[=≤≥≠⩽⩾]");

  /** A number, perhaps with a unit. */
  private static final Pattern LIMIT =
      Pattern.compile(" *([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+) *+[\\p{L}%°/]* *");

  private MisleadingNames() {}

  /** Checks an objective that has no {@code maximize}, and so would be minimised. */
  static void checkMinimized(String name, YamlNode item) {
    String words = words(name);
    if (ORDERS_LESS.matcher(words).find()) {
      return;
    }
    boolean reversed =
        ORDERS_MORE.matcher(words).find()
            || (BARE_MAX.matcher(name.strip()).find() && !PEAKS.matcher(words).find());
    String message =
        "the objective %s %s minimised, whatever its name says. Write {name: %1$s, maximize: true} if more is better, and 'maximize: false' if less is."
            .formatted(yaml(name), reversed ? "would be" : "is");
    if (reversed) {
      throw item.error(message);
    } else if ((SUGGESTS_MORE.matcher(words).find() && !words.startsWith(" min "))
        || name.matches(" *[-+−].*|.*((?<!-)>|≥).*")) {
      item.warn(message);
    }
  }

  /** Checks an objective whose sense is given. */
  static void checkSense(String name, boolean maximized, YamlNode item) {
    if ((maximized ? ORDERS_LESS : ORDERS_MORE).matcher(words(name)).find()) {
      item.warn(
          "the objective %s is %s, against its name. Change 'maximize' or the name."
              .formatted(Spelling.quote(name), maximized ? "maximised" : "minimised"));
    }
  }

  /** Checks a constraint that has no limit or target, and so would hold when at most zero. */
  static void checkAtMostZero(String name, YamlNode item) {
    String[] sides = OPERATOR.split(name, -1);
    StringBuilder keys = new StringBuilder();
    String quantity = name;
    Matcher operator = OPERATOR.matcher(name);
    for (int i = 0; operator.find(); i++) {
      boolean limitFirst = LIMIT.matcher(sides[i]).matches();
      Matcher limit = LIMIT.matcher(sides[limitFirst ? i : i + 1]);
      String sign = operator.group();
      if (limit.matches() && !sign.matches("!=|≠")) {
        quantity = sides[limitFirst ? i + 1 : i].strip();
        boolean upper = sign.matches(".?[<≤⩽].?") != limitFirst;
        keys.append(sign.matches("=+") ? ", equals: " : upper ? ", at-most: " : ", at-least: ")
            .append(limit.group(1));
      }
    }
    String implied = keys.toString();
    if (implied.matches(", at-most: [-+]?[0.]+")
        || (sides.length == 1 && !SUGGESTS_LOWER_LIMIT.matcher(words(name)).find())) {
      return;
    }
    boolean reversed =
        implied.contains("at-least") || (implied.contains("equals") && name.contains("=="));
    String message =
        "the constraint %s %s when the evaluator's value is at most 0, whatever its name says. %s If the value is meant to be at most 0, write {name: %1$s, at-most: 0}."
            .formatted(
                yaml(name),
                reversed ? "would hold" : "holds",
                implied.isEmpty()
                    ? "Give it 'at-least', 'at-most' or 'equals'."
                    : "Write {name: %s%s}.".formatted(yaml(quantity), implied));
    if (reversed) {
      throw item.error(message);
    }
    item.warn(message);
  }

  /** Returns a name's words in lower case, with a blank before and after each. */
  private static String words(String name) {
    return (" " + String.join(" ", BETWEEN_WORDS.split(name, -1)) + " ").toLowerCase(Locale.ROOT);
  }

  /** Returns a name as it can be pasted into a job. */
  private static String yaml(String name) {
    return "'" + name.replace("'", "''") + "'";
  }
}
