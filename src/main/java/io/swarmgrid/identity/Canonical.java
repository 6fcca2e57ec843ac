package io.swarmgrid.identity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * The one spelling of numbers and parameters in identities. No library may write these, since its
 * next version could spell them otherwise.
 */
public final class Canonical {
  private static final Pattern LITERAL =
      Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private Canonical() {}

  /**
   * Returns the fewest digits that read back as the same number. {@code Double.toString} changed
   * its digits in JDK 19, so it cannot serve.
   */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal full = new BigDecimal(value);
    // Trailing zeros are dropped, so a number with fewer than 15 digits is found at 15.
    for (int digits = 15; ; digits++) {
      String text = decimal(full.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }

  /** Returns a decimal without trailing zeros, and with an exponent if it is far from 1. */
  public static String decimal(BigDecimal number) {
    BigDecimal value = number.stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    if (exponent >= -6 && exponent < 16) {
      return value.toPlainString();
    }
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Returns a JSON object in which values that read as numbers or switches are written as such. */
  public static String object(Map<String, String> values) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    values.forEach(
        (key, value) ->
            json.add(
                string(key) + ":" + (LITERAL.matcher(value).matches() ? value : string(value))));
    return json.toString();
  }

  private static String string(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
