package io.swarmgrid.job.read;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapping in a job file, with its keys checked. A key whose value is null counts as absent. */
public final class YamlMapping {
  private static final int MAX_LABEL_LENGTH = 200;

  private final YamlNode node;
  private final String what;
  private final Map<String, YamlNode> fields;

  /** Takes the fields under their proper keys. */
  YamlMapping(YamlNode node, String what, Map<String, YamlNode> fields) {
    this.node = node;
    this.what = what;
    this.fields = fields;
  }

  /** Checks a mapping's keys; {@code what} is how errors refer to it. */
  public static YamlMapping of(YamlNode node, String what, List<String> keys) {
    Map<String, YamlNode> known = new LinkedHashMap<>();
    for (var field : node.fields(what).entrySet()) {
      YamlNode value = field.getValue();
      known.put(value.locating(() -> Spelling.choose("key", field.getKey(), keys)), value);
    }
    return new YamlMapping(node, what, known);
  }

  /** Likewise, but a single value stands for a mapping with only that {@code name}. */
  static YamlMapping ofNamed(YamlNode node, String what, List<String> keys) {
    return node.isMap()
        ? of(node, what, keys)
        : new YamlMapping(node, what, Map.of("name", node.scalar(node.text("name"))));
  }

  /** Returns the mapping under a key, which has no keys if it is absent. */
  YamlMapping mapping(String key, List<String> keys) {
    return find(key).map(value -> of(value, key, keys)).orElse(empty(node, key));
  }

  /** Returns a mapping without keys, in which everything has its default. */
  static YamlMapping empty(YamlNode node, String what) {
    return new YamlMapping(node, what, Map.of());
  }

  /** Returns this mapping with the keys it lacks taken from another. */
  YamlMapping over(YamlMapping defaults) {
    Map<String, YamlNode> merged = new LinkedHashMap<>(defaults.fields);
    merged.putAll(fields);
    return new YamlMapping(node, what, merged);
  }

  public YamlNode node() {
    return node;
  }

  public Optional<YamlNode> find(String key) {
    return Optional.ofNullable(fields.get(key)).filter(value -> !value.isNull());
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** Returns whether a key is written, but without a value. */
  boolean isEmpty(String key) {
    return fields.containsKey(key) && !has(key);
  }

  /** Returns an error at a key's line, or at this mapping's if the key is absent. */
  InputException error(String key, String message) {
    return find(key).orElse(node).error(message);
  }

  /** Returns a key's value, or refuses the mapping with an example of one. */
  public YamlNode require(String key, String example) {
    String message =
        "%s has no %s. Add a line such as '%s: %s'.".formatted(what, key, key, example);
    return find(key).orElseThrow(() -> fields.getOrDefault(key, node).error(message));
  }

  /** Returns the items under a key; none if it is absent. */
  public List<YamlNode> items(String key) {
    return find(key).map(value -> value.items(key)).orElse(List.of());
  }

  public boolean flag(String key, boolean fallback) {
    return find(key).map(value -> value.flag(key)).orElse(fallback);
  }

  public double real(String key, double fallback, double min, double max) {
    return find(key).map(value -> value.real(key, min, max)).orElse(fallback);
  }

  public long whole(String key, long fallback, long min, long max) {
    return find(key).map(value -> value.whole(key, min, max)).orElse(fallback);
  }

  public String text(String key, String fallback) {
    return find(key).map(value -> value.text(key)).orElse(fallback);
  }

  /** Returns a required end or step of a range. */
  public double rangeValue(String key, String example) {
    return require(key, example).real(key, -1e15, 1e15);
  }

  /** Returns one of some words. The first is the default. */
  public String choice(String key, String... options) {
    return find(key).map(value -> value.choice(key, List.of(options))).orElse(options[0]);
  }

  /** Returns the required key {@code name}, which tables will show. */
  String name(String example) {
    return label(require("name", example), "name");
  }

  /** Reads a name that tables will show. */
  static String label(YamlNode node, String key) {
    String text = node.text(key);
    return node.locating(() -> checkLabel(key, text));
  }

  /** Returns a name that tables will show, or throws an {@link InputException}. */
  public static String checkLabel(String key, String text) {
    if (text.isBlank()
        || text.length() > MAX_LABEL_LENGTH
        || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          key + " must be one line of 1 to " + MAX_LABEL_LENGTH + " characters.");
    }
    return text;
  }
}
