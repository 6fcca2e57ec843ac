package io.swarmgrid.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a YAML file that knows its line. Scalars stay text until a type is asked for. */
public final class YamlNode {
  /** What the nodes of one file share. */
  record Source(String file, Set<String> warnings) {}

  private final Source source;
  private final int line;
  private final @Nullable String text;
  private final @Nullable List<YamlNode> items;
  private final @Nullable Map<String, YamlNode> fields;
  private final boolean quoted;

  YamlNode(
      Source source,
      int line,
      @Nullable String text,
      @Nullable List<YamlNode> items,
      @Nullable Map<String, YamlNode> fields,
      boolean quoted) {
    this.source = source;
    this.line = line;
    this.text = text;
    this.items = items;
    this.fields = fields;
    this.quoted = quoted;
  }

  /** Returns the same value as if it stood at another line. */
  YamlNode at(int otherLine) {
    return new YamlNode(source, otherLine, text, items, fields, quoted);
  }

  /** Returns a scalar at this node's line. */
  public YamlNode scalar(String value) {
    return new YamlNode(source, line, value, null, null, false);
  }

  /** Returns a list of scalars at this node's line. */
  public YamlNode list(List<String> values) {
    List<YamlNode> scalars = values.stream().map(this::scalar).toList();
    return new YamlNode(source, line, null, scalars, null, false);
  }

  public int line() {
    return line;
  }

  public boolean isNull() {
    return text == null && items == null && fields == null;
  }

  /** Returns whether this is a scalar that was written as text: in quotes, or as a block. */
  public boolean isQuoted() {
    return quoted;
  }

  /** Returns the items of a list, which may be empty. */
  public List<YamlNode> elements() {
    return items == null ? List.of() : items;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isMap() {
    return fields != null;
  }

  public boolean isCollection() {
    return isList() || isMap();
  }

  /** Returns this node's file and line, as a message starts with them. */
  public String place() {
    return InputException.at(source.file, line, "");
  }

  /** Returns an error at this node's line. */
  public InputException error(String message) {
    return new InputException(place() + message);
  }

  /** Returns the error that this node repeats an earlier one. */
  public InputException duplicate(String what, String name, String cure) {
    return error("duplicate " + what + " " + Spelling.quote(name) + ". " + cure);
  }

  /** Adds a warning at this node's line. */
  public void warn(String message) {
    source.warnings.add(place() + message);
  }

  /** Returns the warnings about this node's whole file so far. A caller may add to them. */
  public Set<String> warnings() {
    return source.warnings;
  }

  /**
   * Computes something from this node, and gives this node's line to any input error in doing so.
   */
  public <T> T locating(Supplier<T> computation) {
    try {
      return computation.get();
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns a scalar's text; {@code name} is what an error calls this node. */
  public String text(String name) {
    if (text == null) {
      throw error(
          isNull()
              ? name + " has no value. Give it one, or remove it."
              : name + " must be a single value, not a " + (isList() ? "list." : "set of keys."));
    }
    return text;
  }

  public long whole(String name, long min, long max) {
    String value = text(name);
    return locating(() -> Numbers.whole(name, value, min, max));
  }

  public double real(String name, double min, double max) {
    String value = text(name);
    return locating(() -> Numbers.real(name, value, min, max));
  }

  public double seconds(String name, double min, double max) {
    String value = text(name);
    return locating(() -> Numbers.seconds(name, value, min, max));
  }

  public boolean flag(String name) {
    String value = text(name);
    return locating(() -> Numbers.flag(name, value));
  }

  /** Returns one of several words, in its proper spelling. */
  public String choice(String name, Collection<String> options) {
    String value = text(name);
    return locating(() -> Spelling.choose(name, value, options));
  }

  /** Returns the items of a list that may not be empty. A single value stands for a list of one. */
  public List<YamlNode> items(String name) {
    if (isNull() || (items != null && items.isEmpty())) {
      throw error(name + " is empty. Give at least one value.");
    }
    return items == null ? List.of(this) : items;
  }

  /** Returns the fields of a mapping under the keys as they were typed. */
  public Map<String, YamlNode> fields(String name) {
    if (fields == null) {
      throw error(name + " must be a set of keys, each written as 'key: value'.");
    }
    return fields;
  }

  /**
   * Returns the value of a key, whatever its case and punctuation; empty unless this is a mapping.
   */
  public Optional<YamlNode> field(String key) {
    return fields == null ? Optional.empty() : Spelling.lookUp(key, fields);
  }
}
