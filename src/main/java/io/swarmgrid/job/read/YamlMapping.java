package io.swarmgrid.job.read;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.YamlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapping in a job file, with its keys checked. A key whose value is null counts as absent. */
public final class YamlMapping {
  private static final int LONGEST_LABEL = 200;

  private final YamlNode node;
  private final String what;
  private final Map<String, YamlNode> fields;

  private YamlMapping(YamlNode node, String what, Map<String, YamlNode> fields) {
    this.node = node;
    this.what = what;
    this.fields = fields;
  }

  /** Checks a mapping's keys; {@code what} is how errors refer to it. */
  public static YamlMapping of(YamlNode node, String what, List<String> keys) {
    return new YamlMapping(node, what, node.fields(what, keys));
  }

  /** Returns this block with the keys it lacks taken from another. */
  public YamlMapping over(YamlMapping defaults) {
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

  /** Returns whether a key is written, but without a value. */
  boolean isEmpty(String key) {
    return fields.containsKey(key) && find(key).isEmpty();
  }

  /** Returns a key's value, or refuses the block with an example of one. */
  public YamlNode require(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                fields
                    .getOrDefault(key, node)
                    .error(
                        "%s has no %s. Add a line such as '%s: %s'."
                            .formatted(what, key, key, example)));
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

  /** Reads a name that tables will show. */
  public static String label(YamlNode node, String key) {
    String text = node.text(key);
    return node.locating(() -> checkLabel(key, text));
  }

  /** Returns a name that tables will show, or throws an {@link InputException}. */
  public static String checkLabel(String key, String text) {
    if (text.isBlank()
        || text.length() > LONGEST_LABEL
        || text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(key + " must be one line of 1 to " + LONGEST_LABEL + " characters.");
    }
    return text;
  }
}
