package io.swarmgrid.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Related algorithms or problems, declared beside their code.
 *
 * @param name what {@code suite} calls it in a job
 * @param aliases other names in common use, each with the name it stands for
 * @param corrections the faults that have been mended in them since their release
 * @param notes what holds for all of them
 * @param swept the values that some parameters take when the whole family is named
 */
public record Family<T>(
    String name,
    List<Entry<T>> entries,
    Map<String, String> aliases,
    List<Correction> corrections,
    String notes,
    Map<String, List<String>> swept) {
  /** Makes a family without aliases or corrections. */
  public Family(String name, List<Entry<T>> entries) {
    this(name, entries, Map.of(), List.of());
  }

  /** Makes a family without notes. */
  public Family(
      String name,
      List<Entry<T>> entries,
      Map<String, String> aliases,
      List<Correction> corrections) {
    this(name, entries, aliases, corrections, "", Map.of());
  }

  /** Returns this family with notes. */
  public Family<T> noting(String text) {
    return new Family<>(name, entries, aliases, corrections, text, swept);
  }

  /** Returns this family with tags on every entry. */
  public Family<T> tagged(Tag... tags) {
    List<Entry<T>> tagged = entries.stream().map(entry -> entry.tagged(tags)).toList();
    return new Family<>(name, tagged, aliases, corrections, notes, swept);
  }

  /** Returns this family as one whose members are the values of a parameter. */
  public Family<T> sweeping(String parameter, List<String> values) {
    return new Family<>(name, entries, aliases, corrections, notes, Map.of(parameter, values));
  }

  /** Returns some families, to be found by name. */
  public static <T> Catalog<Family<T>> index(List<Family<T>> families) {
    return new Catalog<>("suite", families, Family::name, Map.of());
  }

  /** Returns the catalogue of some families; {@code kind} is what errors call an entry. */
  public static <T> Catalog<Entry<T>> catalog(String kind, List<Family<T>> families) {
    Map<String, String> aliases = new HashMap<>();
    families.forEach(family -> aliases.putAll(family.aliases));
    List<Entry<T>> entries = families.stream().flatMap(family -> family.entries.stream()).toList();
    return new Catalog<>(kind, entries, Entry::name, aliases);
  }
}
