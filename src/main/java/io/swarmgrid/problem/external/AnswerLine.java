package io.swarmgrid.problem.external;

import io.swarmgrid.text.PrintedNumber;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A line that an evaluator wrote, split into words at blanks, commas, semicolons and brackets. */
record AnswerLine(String text, List<String> words) {
  /** A byte order mark, and the index with which R starts a vector. */
  private static final Pattern PREFIX = Pattern.compile("^\\uFEFF?+(?:\\s*+\\[1]\\s++(?![\\[(]))?");

  /**
   * Fortran's stars fill their field, so they may touch the value before or after. Round brackets
   * that follow a word belong to it, as in {@code nan(ind)} and {@code np.float64(1.5)}. Braces are
   * no brackets here, since Python prints a set in them, in any order.
   */
  private static final Pattern WORD =
      Pattern.compile("\\*++|[^\\s,;*\\[\\]()]++(?:\\([^\\s,()]*+\\))?");

  private static final Pattern EMPTY_CELL = Pattern.compile("(?:^|[,;\\[(])\\s*+[,;]");
  private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");
  private static final Pattern BLANK_IN_DIGITS = Pattern.compile("\\d\\s++[-+.]*+\\d");
  private static final Pattern PLACEHOLDER = Pattern.compile("(?i)\\*++|none|null");

  static AnswerLine of(String line) {
    String values = PREFIX.matcher(line).replaceFirst("").strip();
    return new AnswerLine(values, WORD.matcher(values).results().map(MatchResult::group).toList());
  }

  /** Returns why it cannot be read as values, to follow the quoted line in a message. */
  Optional<String> error() {
    Optional<String> nonNumber =
        words.stream().filter(word -> PrintedNumber.parse(word).isEmpty()).findFirst();
    if (nonNumber.isPresent()) {
      return Optional.of(
          "%s is not a number. Print values without names or units, other output to standard error, and nan for a point that fails"
              .formatted(Spelling.quote(nonNumber.get())));
    } else if (hasCommaInDigits() && BLANK_IN_DIGITS.matcher(text).find()) {
      return Optional.of(
          "a comma seems to be a decimal comma, or to group thousands. Print a decimal point and no"
              + " groups, as most programs do under LC_ALL=C");
    }
    return EMPTY_CELL.matcher(text).find()
        ? Optional.of("a value is left out. Print nan in its place")
        : Optional.empty();
  }

  /** Returns whether a comma that is taken for a separator might be part of a number. */
  boolean hasCommaInDigits() {
    return COMMA_IN_DIGITS.matcher(text).find();
  }

  /** Returns the values of a line without an error. */
  double[] values() {
    return words.stream().mapToDouble(word -> PrintedNumber.parse(word).orElseThrow()).toArray();
  }

  /** Returns whether a value overflowed. Two such side by side look like one. */
  boolean hasStars() {
    return text.contains("**");
  }

  /** Returns whether it is a lone word that programs also print in banners and logs. */
  boolean isPlaceholder() {
    return PLACEHOLDER.matcher(text).matches();
  }

  /** Returns whether it holds values and nothing else, and so could pass for an answer. */
  boolean isNumeric() {
    return !words.isEmpty() && error().isEmpty();
  }
}
