package io.swarmgrid.catalog;

import io.swarmgrid.identity.Canonical;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Answers a factory's questions from a user's text, and notes what was asked. */
final class RecordingSettings implements OpenSettings {
  private final String owner;
  private final Map<String, String> given;
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final SortedMap<String, String> values = new TreeMap<>();
  private final SortedMap<String, String> changed = new TreeMap<>();

  RecordingSettings(String owner, Map<String, String> given) {
    this.owner = owner;
    this.given = given;
  }

  @Override
  public int integer(String name, int fallback, int min, int max, String description) {
    Parameter parameter =
        new Parameter(name, Integer.toString(fallback), min + " to " + max, description, true);
    return Integer.parseInt(
        resolve(parameter, text -> Long.toString(Numbers.whole(name, text, min, max))));
  }

  @Override
  public double real(String name, double fallback, double min, double max, String description) {
    return Double.parseDouble(resolveReal(name, Canonical.number(fallback), min, max, description));
  }

  @Override
  public OptionalDouble optionalReal(String name, double min, double max, String description) {
    return Numbers.parse(resolveReal(name, "", min, max, description));
  }

  private String resolveReal(
      String name, String fallback, double min, double max, String description) {
    String range = Canonical.number(min) + " to " + Canonical.number(max);
    return resolve(
        new Parameter(name, fallback, range, description),
        text -> Canonical.number(Numbers.real(name, text, min, max)));
  }

  @Override
  public boolean flag(String name, boolean fallback, String description) {
    Parameter parameter =
        new Parameter(name, Boolean.toString(fallback), "true, false", description);
    return Boolean.parseBoolean(
        resolve(parameter, text -> Boolean.toString(Numbers.flag(name, text))));
  }

  @Override
  public String choice(String name, String fallback, List<String> options, String description) {
    Parameter parameter = new Parameter(name, fallback, String.join(", ", options), description);
    return resolve(parameter, text -> Spelling.choose(name, text, options));
  }

  @Override
  public Set<String> names() {
    return given.keySet();
  }

  @Override
  public String text(Parameter parameter, UnaryOperator<String> canonical) {
    return resolve(parameter, canonical);
  }

  @Override
  public void ignore(String name) {
    changed.remove(name);
  }

  @Override
  public boolean given(String name) {
    return Spelling.match(name, given.keySet()).isPresent();
  }

  @Override
  public RuntimeException refuse(String name, String reason) {
    return refusal(name, reason, false);
  }

  private ParameterException refusal(String name, String reason, boolean malformed) {
    return new ParameterException(
        Spelling.match(name, given.keySet()).orElse(name), owner + ": " + reason, malformed);
  }

  private String resolve(Parameter parameter, UnaryOperator<String> canonical) {
    String name = parameter.name();
    declared.put(name, parameter);
    String value;
    try {
      value = Spelling.lookUp(name, given).map(canonical).orElse(parameter.fallback());
    } catch (InputException e) {
      throw refusal(name, String.valueOf(e.getMessage()), true);
    }
    if (!value.isEmpty()) {
      values.put(name, value);
    }
    if (!value.equals(parameter.fallback())) {
      changed.put(name, value);
    }
    return value;
  }

  /** Returns what a factory built with these settings. A key that it did not ask for is refused. */
  <T> Configured<T> finish(T instance, List<String> otherKeys) {
    List<String> known =
        Stream.concat(declared.keySet().stream(), otherKeys.stream()).distinct().toList();
    for (String name : given.keySet()) {
      if (Spelling.match(name, known).isEmpty()) {
        throw refusal(name, Spelling.unknown("parameter", name, known), true);
      }
    }
    return new Configured<>(instance, List.copyOf(declared.values()), values, changed);
  }
}
