package io.swarmgrid.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Related algorithms or problems, declared beside their code.
 *
 * @param aliases other names in common use, each with the name it stands for
 * @param corrections the faults that have been mended in them since their release
 */
public record Family<T>(
    List<Entry<T>> entries, Map<String, String> aliases, List<Correction> corrections) {

  /** Makes a family without aliases or corrections. */
  public Family(List<Entry<T>> entries) {
    this(entries, Map.of(), List.of());
  }

  /** Returns the catalogue of some families; {@code kind} is what errors call an entry. */
  public static <T> Catalog<Entry<T>> catalog(String kind, List<Family<T>> families) {
    Map<String, String> aliases = new HashMap<>();
    families.forEach(family -> aliases.putAll(family.aliases));
    return new Catalog<>(
        kind,
        families.stream().flatMap(family -> family.entries.stream()).toList(),
        Entry::name,
        aliases);
  }
}
