package io.swarmgrid.catalog;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Things of one kind, found by name whatever its case and punctuation. */
public final class Catalog<T> {
  private final String kind;
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final Map<String, String> aliases;

  /**
   * Makes a catalogue.
   *
   * @param kind what error messages call one of the things
   * @param aliases other names in common use, each with the name it stands for
   */
  public Catalog(
      String kind, List<T> things, Function<T, String> nameOf, Map<String, String> aliases) {
    this.kind = kind;
    this.aliases = aliases;
    things.forEach(thing -> byName.put(nameOf.apply(thing), thing));
  }

  /** Returns the things in their declared order. */
  public List<T> all() {
    return List.copyOf(byName.values());
  }

  /** Returns the names in their declared order. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Returns the thing of a name, if there is one. */
  public Optional<T> find(String name) {
    return Spelling.lookUp(name, byName).or(() -> Spelling.lookUp(name, aliases).map(byName::get));
  }

  /** Returns the thing of a name, or throws an {@link InputException} with the nearest name. */
  public T get(String name) {
    return find(name)
        .orElseThrow(() -> new InputException(Spelling.unknown(kind, name, byName.keySet())));
  }
}
