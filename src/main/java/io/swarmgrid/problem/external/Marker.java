package io.swarmgrid.problem.external;

import io.swarmgrid.text.PrintedNumber;
import io.swarmgrid.text.Spelling;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the number after the last occurrence of a marker in a program's log. */
final class Marker {
  private static final int MAX_LINE = 10_000;
  private static final String IN_WORD = "[\\p{L}\\p{N}_]";

  private static final String NUMBER =
      "[-+−]?+(?:\\d\\.#[A-Z]++0*+|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?+\\d++|(?<=\\.\\d{1,40})[-+]\\d{3}(?![\\d.]))?+)";

  /**
   * A line's parts: a number with any letters that touch it, a sign of assignment, and other words.
   */
  private static final Pattern PART =
      Pattern.compile(
          "(?:(?:np|numpy)\\.\\w++\\()?+(?<number>"
              + NUMBER
              + ")(?<rest>[.,]\\d[\\d.,]*+|[\\p{L}]++)?"
              + "|(?<sign>[=:]++)"
              // Brackets that follow a word, or that hold a unit, have no value: v(2), [m2], (1/s).
              + "|(?<word>[-+]?+[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\^-?+\\d++|[-.]\\d++|\\([^()]*+\\))*+|\\*{3,}+)"
              + "|[(\\[](?![-+\\h]*+(?:[.\\d]++(?:[eEdD][-+]?+\\d++)?+\\h*+[,;)\\]\\h]|(?i:np\\.|nan|inf)))[^()\\[\\]]*+[)\\]]");

  private static final Pattern FAILURE =
      Pattern.compile("(?i)fail(s|ed|ure)?|error|undefined|invalid|diverged|not");

  /** As SPICE writes them. Read as a unit, one would make the value wrong by powers of ten. */
  private static final Pattern SCALE = Pattern.compile("(?i:meg)|[fpnuµμmkKMGT]");

  private final AnswerSource source;
  private final Pattern pattern;

  /** Blanks in the marker stand for any number of them, and it is never part of a longer word. */
  Marker(AnswerSource source) {
    this.source = source;
    String marker = source.after().strip();
    String literal =
        Pattern.compile("\\h+")
            .splitAsStream(marker)
            .map(Pattern::quote)
            .collect(Collectors.joining("\\h*+"));

    boolean startsWord = marker.substring(0, 1).matches(IN_WORD);
    boolean endsWord = marker.substring(marker.length() - 1).matches(IN_WORD);
    pattern =
        Pattern.compile(
            (startsWord ? "(?<!" + IN_WORD + ")" : "")
                + literal
                + (endsWord ? "(?!" + IN_WORD + ")" : ""));
  }

  /** Returns empty if the text lacks the marker. */
  Optional<Reading> read(String text) {
    return pattern
        .matcher(text)
        .results()
        .reduce((earlier, later) -> later)
        .map(last -> after(text, last));
  }

  private Reading after(String text, MatchResult marker) {
    Iterator<String> lines =
        text.substring(marker.end(), Math.min(text.length(), marker.end() + MAX_LINE))
            .lines()
            .iterator();
    String rest = lines.hasNext() ? lines.next() : "";
    String line = marker.group() + rest;
    // After a second sign, a number is that of another name.
    int signs = marker.group().matches(".*[=:]") ? 1 : 0;
    for (Matcher part = PART.matcher(rest); part.find(); ) {
      Optional<Reading> value = valueOf(part, rest, line);
      String word = part.group("word");
      if (value.isPresent()) {
        return value.get();
      } else if ((part.group("sign") != null && ++signs > 1)
          || (word != null && FAILURE.matcher(word).matches())) {
        return noNumber(line);
      }
    }
    while (lines.hasNext()) {
      String below = lines.next().strip();
      if (!below.matches("[-=_\\h]*+")) {
        Matcher part = PART.matcher(below);
        return (part.lookingAt()
                ? valueOf(part, below, line + " " + below)
                : Optional.<Reading>empty())
            .orElseGet(() -> noNumber(line));
      }
    }
    return noNumber(line);
  }

  private Reading noNumber(String line) {
    return Reading.absent(
        "no number follows the marker in " + Spelling.quote(line.replaceAll("\\h+", " ")));
  }

  private Optional<Reading> valueOf(Matcher part, String text, String line) {
    String number = part.group("number");
    OptionalDouble value =
        PrintedNumber.parse(number != null ? number : Objects.toString(part.group("word"), ""));
    if (number == null) {
      return value.stream().mapToObj(missing -> Reading.of(missing, line)).findFirst();
    }
    String rest = Objects.toString(part.group("rest"), "");
    String whole = Spelling.quote(number + rest);
    String following = text.substring(part.end("number")).strip();
    boolean isList = rest.startsWith(",") && number.contains(".");
    if (value.isEmpty() || (rest.matches("[.,].*") && !isList)) {
      return Optional.of(
          Reading.absent(
              whole
                  + " is not one number. Print a decimal point and no groups, as most programs do"
                  + " under LC_ALL=C"));
    } else if (!source.unit().isEmpty()
        && !following.matches(Pattern.quote(source.unit()) + "(?!\\p{L}).*")) {
      return Optional.of(
          Reading.absent(
              "the unit in %s is not %s"
                  .formatted(Spelling.quote(line), Spelling.quote(source.unit()))));
    } else if (source.unit().isEmpty() && SCALE.matcher(rest).matches()) {
      return Optional.of(
          Reading.absent(
              "%s may end in a scale factor. If that is a unit which never changes, add 'unit: %s'"
                  .formatted(whole, rest)));
    }
    return Optional.of(Reading.of(value.getAsDouble(), line));
  }
}
