package io.swarmgrid.foreign.framework;

import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The types of Java that a job's parameter can be. */
public final class Scalars {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf,
          Double.class, Double::valueOf,
          Boolean.class, Boolean::valueOf,
          String.class, text -> text);

  private Scalars() {}

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static boolean canHold(Class<?> type) {
    return PARSERS.containsKey(boxed(type)) || type.isEnum();
  }

  public static boolean isWhole(Class<?> type) {
    return boxed(type) == Integer.class || boxed(type) == Long.class;
  }

  /** Declares a parameter of a type, and returns its value; empty if it has none. */
  public static String declare(OpenSettings settings, String name, Class<?> type, String fallback) {
    return declare(settings, name, type, fallback, "");
  }

  /** Likewise, with a description. */
  public static String declare(
      OpenSettings settings, String name, Class<?> type, String fallback, String description) {
    String range =
        type.isEnum()
            ? String.join(", ", constants(type))
            : isWhole(type)
                ? "whole"
                : boxed(type) == Double.class
                    ? "a number"
                    : boxed(type) == Boolean.class ? "true, false" : "text";
    return settings.text(
        new Parameter(name, fallback, range, description, isWhole(type)),
        text -> canonical(name, text, type));
  }

  private static String canonical(String name, String text, Class<?> type) {
    if (isWhole(type)) {
      long max = boxed(type) == Long.class ? Long.MAX_VALUE : Integer.MAX_VALUE;
      return Long.toString(Numbers.whole(name, text, -max, max));
    } else if (boxed(type) == Double.class) {
      return Numbers.exact(Numbers.real(name, text, -1e300, 1e300));
    } else if (boxed(type) == Boolean.class) {
      return Boolean.toString(Numbers.flag(name, text));
    }
    return type.isEnum() ? Spelling.choose(name, text, constants(type)) : text;
  }

  private static List<String> constants(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name())
        .toList();
  }

  /** Returns the value of a declared parameter's text. */
  public static Object value(String text, Class<?> type) {
    return type.isEnum()
        ? type.getEnumConstants()[constants(type).indexOf(text)]
        : Objects.requireNonNull(PARSERS.get(boxed(type))).apply(text);
  }
}
