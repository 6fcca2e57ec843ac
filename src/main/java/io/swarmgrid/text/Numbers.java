package io.swarmgrid.text;

import io.swarmgrid.identity.Canonical;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and writes numbers, the same in every locale and on every JDK. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d{1,4})?");
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)_(?=\\d)");
  private static final Pattern DOTTED_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern DURATION =
      Pattern.compile(
          "\\G *+(\\d++(?:\\.\\d++)?)"
              + " *+(ms|d(?:ays?)?|h(?:ours?)?|m(?:in(?:utes?)?)?|s(?:ec(?:onds?)?)?)(?![a-z])");
  private static final int LONGEST = 400;
  private static final int MAX_SHOWN = 100;

  private Numbers() {}

  /** Reads a finite decimal number, such as {@code 0.5}, {@code 2.5e4} or {@code 25_000}. */
  public static OptionalDouble parse(String text) {
    String plain = plain(text);
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static String plain(String text) {
    String stripped = text.strip().replace('−', '-');
    return stripped.indexOf('_') < 0 ? stripped : GROUPING.matcher(stripped).replaceAll("");
  }

  /** Reads a number in a range, or throws an {@link InputException} about the named value. */
  public static double real(String name, String text, double min, double max) {
    OptionalDouble value = parse(text);
    if (value.isEmpty() || value.getAsDouble() < min || value.getAsDouble() > max) {
      throw wrong(name, "a number from " + exact(min) + " to " + exact(max), text);
    }
    return value.getAsDouble() + 0.0; // -0 and 0 are one value
  }

  /** Reads a whole number in a range, or throws an {@link InputException} about the named value. */
  public static long whole(String name, String text, long min, long max) {
    String plain = plain(text);
    if (DOTTED_THOUSANDS.matcher(plain).matches() && plain.endsWith("000")) {
      throw new InputException(
          "%s is %s, which could mean %s or %s: write one of those."
              .formatted(name, plain, plain.replace(".000", ""), plain.replace(".", "")));
    }
    if (plain.length() < LONGEST && DECIMAL.matcher(plain).matches()) {
      BigDecimal value = new BigDecimal(plain);
      if (value.compareTo(BigDecimal.valueOf(min)) >= 0
          && value.compareTo(BigDecimal.valueOf(max)) <= 0
          && value.stripTrailingZeros().scale() <= 0) {
        return value.longValueExact();
      }
    }
    throw wrong(name, "a whole number from " + min + " to " + max, text);
  }

  /** Reads seconds, or a duration such as {@code 2h} or {@code 1h 30m}, within a range. */
  public static double seconds(String name, String text, double min, double max) {
    double seconds = parse(text).orElse(Double.NaN);
    double sum = 0;
    for (Matcher part = DURATION.matcher(text.strip()); text.length() < LONGEST && part.find(); ) {
      sum +=
          Double.parseDouble(part.group(1))
              * switch (part.group(2).charAt(0)) {
                case 'd' -> 86_400;
                case 'h' -> 3600;
                case 'm' -> part.group(2).equals("ms") ? 0.001 : 60;
                default -> 1;
              };
      seconds = part.end() == text.strip().length() ? sum : seconds;
    }
    if (!(seconds >= min && seconds <= max)) {
      throw wrong(
          name,
          "from %s to %s seconds, written such as 90, 15m or 2h".formatted(exact(min), exact(max)),
          text);
    }
    return seconds;
  }

  /** Returns a duration in the unit that suits it. */
  public static String duration(double seconds) {
    return seconds < 120
        ? rounded(seconds, 3) + " s"
        : seconds < 7200 ? rounded(seconds / 60, 3) + " min" : rounded(seconds / 3600, 3) + " h";
  }

  /** Reads a switch, or throws an {@link InputException} about the named value. */
  public static boolean flag(String name, String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw wrong(name, "true or false", text);
    };
  }

  private static InputException wrong(String name, String expected, String text) {
    String hint =
        text.matches("[-+]?\\d+(,\\d+)+") ? " Write a point for decimals, and no commas." : "";
    return new InputException(
        name + " must be " + expected + ", but is " + Spelling.quote(text) + "." + hint);
  }

  /** Returns the fewest digits that read back as the same number. */
  public static String exact(double value) {
    return Canonical.number(value);
  }

  /** Returns a number rounded to significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? Canonical.decimal(new BigDecimal(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** Returns a count with its noun, such as "1 run" or "1,200 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Reads numbers between commas, or throws an {@link InputException} about the named value. */
  public static double[] list(String name, String text, double min, double max) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(item -> real("each value of " + name, item, min, max))
        .toArray();
  }

  /** Returns a vector as a message shows it. */
  public static String vector(double[] vector) {
    return vector(vector.length, i -> exact(vector[i]));
  }

  /** Likewise, with a text for each place. */
  public static String vector(int size, IntFunction<String> text) {
    return IntStream.range(0, Math.min(size, MAX_SHOWN))
        .mapToObj(text)
        .collect(Collectors.joining(", ", "(", size > MAX_SHOWN ? ", ...)" : ")"));
  }
}
