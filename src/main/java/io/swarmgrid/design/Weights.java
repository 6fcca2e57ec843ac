package io.swarmgrid.design;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much each objective matters, by the names that a user typed. */
public record Weights(List<String> names, List<Double> values) {
  private static final int LONGEST = 20_000;
  private static final double LARGEST = 1e12;

  /** A name may hold commas and equals signs: it ends where just a number follows. */
  private static final Pattern ITEM = Pattern.compile("\\G(.+?)=\\s*([-+−.\\d][^,=]*)(?:,|$)");

  /** Reads such as {@code mass=3,life=1}, or a number for each objective in order. */
  public static Weights parse(String text) {
    if (text.length() > LONGEST) {
      throw new InputException(
          "--weights may have 20,000 characters. Give the numbers alone, as in 3,1.");
    }
    List<String> names = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    if (text.contains("=")) {
      int end = 0;
      for (Matcher item = ITEM.matcher(text); item.find(); end = item.end()) {
        names.add(item.group(1).strip());
        numbers.add(item.group(2));
      }
      if (end < text.length()) {
        throw new InputException(
            "--weights cannot be read at "
                + Spelling.quote(text.substring(end))
                + ". Write such as mass=3,life=0.5, with a point for decimals.");
      }
    } else {
      numbers.addAll(List.of(text.split(",", -1)));
    }
    List<Double> values =
        numbers.stream().map(number -> Numbers.real("a weight", number, 0, LARGEST)).toList();
    if (values.stream().allMatch(weight -> weight == 0)) {
      throw new InputException("all weights are 0. Give one objective more.");
    }
    return new Weights(List.copyOf(names), values);
  }

  /** Returns a weight for each objective; 0 for one that is not named. */
  public double[] of(List<String> objectives) {
    if (names.isEmpty() && values.size() != objectives.size()) {
      throw new InputException(
          "--weights has %s, and the objectives are %s. Give one for each, or name them."
              .formatted(Numbers.count(values.size(), "number"), String.join(", ", objectives)));
    }
    double[] weights = new double[objectives.size()];
    BitSet given = new BitSet();
    for (int i = 0; i < values.size(); i++) {
      int m = names.isEmpty() ? i : DesignColumns.find("objective", names.get(i), objectives);
      if (given.get(m)) {
        throw new InputException(
            "--weights names " + objectives.get(m) + " twice. Keep one of them.");
      }
      given.set(m);
      weights[m] = values.get(i);
    }
    return weights;
  }
}
