package io.swarmgrid.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches the names that users type against those that exist. */
public final class Spelling {
  private static final int MAX_LISTED = 24;
  private static final int MAX_QUOTED = 60;

  private static final Pattern PUNCTUATION = Pattern.compile("[-_/\\s\\u2010-\\u2015]");

  private static final Pattern UNIT = Pattern.compile("[(\\[].*");

  private static final Map<String, String> OPPOSITES =
      Map.of("min", "max", "least", "most", "lower", "upper", "low", "high");
  private static final List<String> NEGATIONS =
      List.of("no", "non", "not", "dont", "un", "in", "de", "disable", "skip", "ignore");

  private Spelling() {}

  /** Returns a name without case and punctuation: {@code MOEA/D} and {@code moead} fold alike. */
  public static String fold(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns the valid name that folds like the typed one. */
  public static Optional<String> match(String typed, Collection<String> valid) {
    if (valid.contains(typed)) {
      return Optional.of(typed);
    }
    String folded = fold(typed);
    return valid.stream().filter(name -> fold(name).equals(folded)).findFirst();
  }

  /** Likewise, but throws an {@link InputException} about an unknown {@code what}. */
  public static String choose(String what, String typed, Collection<String> valid) {
    return match(typed, valid).orElseThrow(() -> new InputException(unknown(what, typed, valid)));
  }

  /** Returns the value under the key that folds like a name. */
  public static <V> Optional<V> lookUp(String name, Map<String, V> values) {
    return match(name, values.keySet()).map(values::get);
  }

  /**
   * Returns the complaint about an unknown name, with a hint that goes by its meaning or its
   * spelling. A name that means the opposite is never suggested.
   */
  public static String unknown(String what, String typed, Collection<String> valid) {
    String complaint = "unknown " + what + " " + quote(typed) + ".";
    if (valid.isEmpty()) {
      return complaint + " There are none to choose from.";
    }
    // A key is better off with the list than with a far guess. A catalogue is too long for one.
    boolean listed = valid.size() <= MAX_LISTED || what.equals("key") || what.equals("parameter");
    return complaint
        + hint(fold(abridge(typed)), valid, listed).map(hint -> " " + hint).orElse("")
        + (listed ? " Valid: " + String.join(", ", valid) + "." : "");
  }

  /** What to say to one who meant a word. */
  private record Guess(String word, String hint) {}

  private static Optional<String> hint(String typed, Collection<String> valid, boolean onlyNear) {
    List<Synonyms> rows = Synonyms.ALL.stream().filter(row -> valid.contains(row.key())).toList();
    Stream<Guess> synonyms =
        rows.stream()
            .flatMap(row -> row.words().stream().map(word -> new Guess(word, row.hint())))
            .filter(guess -> edits(typed, guess.word) <= guess.word.length() / 6);
    Stream<Guess> spellings =
        valid.stream()
            .map(name -> new Guess(fold(name), hintFor(name, rows)))
            .filter(guess -> !onlyNear || isNear(typed, guess.word));
    return Stream.concat(spellings, synonyms)
        .filter(guess -> !areOpposite(typed, guess.word))
        .min(Comparator.comparingInt(guess -> cost(typed, guess.word)))
        .map(Guess::hint);
  }

  /** A key that sets a sense is explained even after a mere slip, such as "mimimize". */
  private static String hintFor(String name, List<Synonyms> rows) {
    return rows.stream()
        .filter(row -> row.key().equals(name) && row.words().contains(fold(name)))
        .map(Synonyms::hint)
        .findFirst()
        .orElse(suggestion(name));
  }

  static String suggestion(String name) {
    return "Did you mean '" + name + "'?";
  }

  private static boolean isNear(String typed, String name) {
    String bare = UNIT.matcher(name).replaceFirst("");
    return edits(typed, bare) <= Math.max(1, Math.max(typed.length(), bare.length()) / 3)
        || (Math.min(typed.length(), name.length()) >= 3
            && (name.contains(typed) || typed.contains(name)))
        || startsAlike(typed, name);
  }

  private static boolean areOpposite(String a, String b) {
    return negates(a, b) || negates(b, a);
  }

  private static boolean negates(String a, String b) {
    return NEGATIONS.stream().anyMatch(not -> a.startsWith(not + b))
        || OPPOSITES.entrySet().stream()
            .anyMatch(
                pair ->
                    a.contains(pair.getKey())
                        && !b.contains(pair.getKey())
                        && b.contains(pair.getValue())
                        && !a.contains(pair.getValue()));
  }

  /** Returns a user's text in quotes, short and on one line. */
  public static String quote(String text) {
    return "'" + abridge(text).replaceAll("\\p{Cntrl}", "?") + "'";
  }

  private static String abridge(String text) {
    return text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
  }

  /** An abbreviation, such as "evals", is nearer than its many missing letters suggest. */
  private static int cost(String typed, String name) {
    int edits = 2 * edits(typed, name);
    return edits > 5 && startsAlike(typed, name) ? 5 + edits / 8 : edits;
  }

  private static boolean startsAlike(String typed, String name) {
    return typed.length() >= 4 && name.startsWith(typed.substring(0, 4));
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
