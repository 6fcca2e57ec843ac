package io.swarmgrid.text.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the headings that stand for some names. */
final class NameMatch {
  static final int NONE = -1;

  /** Stands for a name that heads more than one column. */
  static final int SEVERAL = -2;

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern BRACKETED_UNIT =
      Pattern.compile("(?<=\\S)\\h?[(\\[](?!\\d+[)\\]])(.{1,40})[)\\]]$");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(\\h?/\\h?| in |[_ ])([gmkcnuµ]?(g|m|s|n|nm|pa|w|wh|j|v|a|k|hz|l)[23²³]?"
              + "|h|t|%|pct|deg|rad|db|rpm|bar|psi|lb|ft|eur|usd|gbp)$");
  private static final Pattern OPTUNA = Pattern.compile("^(values|params)_(?=\\D)");
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?i)^(.{1,80}[.:]|(values?|params?|(user|system)_attrs|config|metrics?|(in|out)puts?"
              + "|obj(ective)?s?|var(iable)?s?|con(straint)?s?|[fgx])[_/ ])(?=\\p{L})");
  private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,9})");
  private static final int MAX_REORDERED = 50;

  /** How a name and a heading are reduced before they are compared. */
  private record Step(UnaryOperator<String> name, UnaryOperator<String> heading) {}

  /** From the strictest to the most lenient. */
  private static final List<Step> STEPS =
      List.of(
          // Our own CSV has an apostrophe before text that a spreadsheet would run.
          new Step(name -> name, heading -> heading.replaceFirst("^'(?=[=+@-])", "")),
          new Step(NameMatch::fold, NameMatch::fold),
          new Step(NameMatch::fold, heading -> fold(without(heading, OPTUNA))),
          new Step(NameMatch::bare, NameMatch::bare),
          new Step(NameMatch::bare, heading -> fold(without(heading, BRACKETED_UNIT, PREFIX))),
          new Step(NameMatch::bare, heading -> fold(without(heading, OPTUNA, UNIT))),
          new Step(NameMatch::bare, heading -> fold(without(heading, PREFIX, UNIT))),
          new Step(name -> fold(without(name, OPTUNA, UNIT)), NameMatch::bare));

  private NameMatch() {}

  /** Returns the column of each name, or else {@link #NONE} or {@link #SEVERAL}. */
  static int[] columns(List<String> names, List<String> headings) {
    int[] columns = new int[names.size()];
    Arrays.fill(columns, NONE);
    List<String> free = new ArrayList<>(headings);
    matchShifted(names, free, columns);
    for (Step step : STEPS) {
      Map<String, Integer> offered = index(free, step.heading);
      List<String> open =
          IntStream.range(0, columns.length)
              .mapToObj(i -> columns[i] == NONE ? names.get(i) : "")
              .toList();
      for (Map.Entry<String, Integer> name : index(open, step.name).entrySet()) {
        Integer column = offered.get(name.getKey());
        if (name.getValue() >= 0 && column != null) {
          take(name.getValue(), column, free, columns);
        }
      }
    }
    return columns;
  }

  private static void take(int name, int column, List<String> free, int[] columns) {
    columns[name] = column;
    if (column >= 0) {
      free.set(column, "");
    }
  }

  private static Map<String, Integer> index(List<String> texts, UnaryOperator<String> key) {
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      if (!texts.get(i).isEmpty()) {
        index.merge(key.apply(texts.get(i)), i, (one, other) -> SEVERAL);
      }
    }
    index.remove("");
    return index;
  }

  /**
   * Where one side counts from 0 and the other from 1, the heading x1 does not mean the name x1.
   */
  private static void matchShifted(List<String> names, List<String> free, int[] columns) {
    Map<String, SortedMap<Integer, Integer>> offered = families(free);
    for (var family : families(names).entrySet()) {
      SortedMap<Integer, Integer> wanted = family.getValue();
      SortedMap<Integer, Integer> own = offered.get(family.getKey());
      if (own == null || own.firstKey() + wanted.firstKey() != 1) {
        continue;
      }
      int shift = own.firstKey() - wanted.firstKey();
      if (own.lastKey() - wanted.lastKey() == shift
          && wanted.keySet().stream().allMatch(number -> own.containsKey(number + shift))) {
        wanted.forEach(
            (number, name) -> take(name, own.getOrDefault(number + shift, NONE), free, columns));
      }
    }
  }

  /** Returns the places of texts such as x1 and x2, by their stem and number. */
  static Map<String, SortedMap<Integer, Integer>> families(List<String> texts) {
    Map<String, SortedMap<Integer, Integer>> families = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      Matcher numbered = NUMBERED.matcher(fold(without(texts.get(i), BRACKETED_UNIT, PREFIX)));
      if (numbered.matches()) {
        families
            .computeIfAbsent(numbered.group(1), stem -> new TreeMap<>())
            .put(Integer.parseInt(numbered.group(2)), i);
      }
    }
    return families;
  }

  /**
   * Returns as many headings' places as there are names, in their order. The exception is a heading
   * that holds one name among other words, such as "total cost": it goes to that name.
   */
  static int[] inOrder(List<String> names, List<String> headings) {
    List<String> held =
        headings.stream().limit(MAX_REORDERED).map(each -> onlyNameIn(each, names)).toList();
    int[] places = columns(names, held);
    Set<Integer> taken = Arrays.stream(places).boxed().collect(Collectors.toSet());
    var rest = IntStream.range(0, places.length).filter(place -> !taken.contains(place)).iterator();
    Arrays.setAll(places, name -> places[name] < 0 ? rest.nextInt() : places[name]);
    return places;
  }

  private static String onlyNameIn(String heading, List<String> names) {
    List<String> held =
        names.stream()
            .limit(MAX_REORDERED)
            .filter(name -> words(heading).contains(words(name)))
            .toList();
    return held.size() == 1 ? held.get(0) : "";
  }

  private static String words(String text) {
    String plain = without(text, BRACKETED_UNIT, OPTUNA).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(" " + plain + " ").replaceAll(" ");
  }

  /** Returns whether both texts end with a unit in brackets, and not with the same. */
  static boolean differInUnit(String name, String heading) {
    Matcher one = BRACKETED_UNIT.matcher(name);
    Matcher other = BRACKETED_UNIT.matcher(heading);
    return one.find() && other.find() && !one.group(1).equals(other.group(1));
  }

  /** Returns a text's letters and digits, in lower case. */
  static String fold(String text) {
    return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String bare(String text) {
    return fold(without(text, BRACKETED_UNIT, OPTUNA));
  }

  private static String without(String text, Pattern... parts) {
    String rest = text;
    for (Pattern part : parts) {
      rest = part.matcher(rest).replaceFirst("");
    }
    return rest;
  }
}
