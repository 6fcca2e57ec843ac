package io.swarmgrid.text;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as another program prints it, in a table or in an evaluator's answer. */
public final class PrintedNumber {
  /** How NumPy 2 shows a scalar inside a list or a tuple. */
  private static final Pattern NUMPY =
      Pattern.compile("(?:np|numpy)\\.(?:float|u?int)\\d++\\((.+)\\)");

  /** Fortran writes D for double precision, and drops the letter to make room for a third digit. */
  private static final Pattern FORTRAN =
      Pattern.compile("([-+]?+\\d*+\\.?+\\d*+)(?:[dD]([-+]?+\\d++)|(?<=\\.\\d{1,40})([-+]\\d{3}))");

  /** As C, Python, R, Julia, Fortran and Windows spell them, or a number too large to hold. */
  private static final Pattern INFINITE =
      Pattern.compile("(?i)[-+]?(inf|infinity|1\\.#inf0*|(\\d++\\.?+\\d*+|\\.\\d++)e\\+?\\d++)");

  /** Stars are what Fortran prints for a value that does not fit its field. */
  private static final Pattern UNDEFINED =
      Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|na|1\\.#(ind|qnan)0*)|none|null|\\*++");

  private PrintedNumber() {}

  /**
   * Returns the value of a whole word: a number, an infinity, or NaN where the word says that there
   * is no value. The result is empty for any other text, even if a part of it is a number.
   */
  public static OptionalDouble parse(String word) {
    OptionalDouble plain = Numbers.parse(word);
    if (plain.isPresent()) {
      return plain;
    }
    String text = word.strip();
    Matcher numpy = NUMPY.matcher(text);
    if (numpy.matches()) {
      text = numpy.group(1);
    }
    Matcher fortran = FORTRAN.matcher(text);
    if (fortran.matches()) {
      text = fortran.group(1) + "e" + fortran.group(fortran.group(2) != null ? 2 : 3);
    }
    OptionalDouble value = Numbers.parse(text);
    if (value.isPresent()) {
      return value;
    } else if (INFINITE.matcher(text).matches()) {
      return OptionalDouble.of(
          text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return UNDEFINED.matcher(text).matches() ? OptionalDouble.of(Double.NaN) : value;
  }
}
