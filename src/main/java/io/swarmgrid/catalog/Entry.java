package io.swarmgrid.catalog;

import io.swarmgrid.api.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * An algorithm or problem that a job can name.
 *
 * @param source where it was published
 * @param notes the choices made where the source is silent, and caveats
 */
public record Entry<T>(
    String name,
    String summary,
    String source,
    String notes,
    Function<Settings, T> factory,
    Cost cost,
    Set<Tag> tags) {

  /** Makes an entry without a cost of its own. */
  public Entry(
      String name, String summary, String source, String notes, Function<Settings, T> factory) {
    this(name, summary, source, notes, factory, Cost.NONE, Set.of());
  }

  /** Makes an entry without notes. */
  public Entry(String name, String summary, String source, Function<Settings, T> factory) {
    this(name, summary, source, "", factory);
  }

  /** Returns this entry with a {@link Cost}. */
  public Entry<T> costing(double nanos, String... sensitiveTo) {
    return new Entry<>(
        name, summary, source, notes, factory, new Cost(nanos, List.of(sensitiveTo)), tags);
  }

  /** Returns this entry with more tags. */
  public Entry<T> tagged(Tag... more) {
    Set<Tag> all = EnumSet.noneOf(Tag.class);
    all.addAll(tags);
    all.addAll(List.of(more));
    return new Entry<>(name, summary, source, notes, factory, cost, all);
  }

  /**
   * Builds an instance from parameter values as a user wrote them.
   *
   * @throws ParameterException if a parameter is unknown or its value is refused
   */
  public Configured<T> configure(Map<String, String> given) {
    return configure(given, List.of());
  }

  /** Likewise, but allows some other keys, which are ignored unless they are parameters too. */
  public Configured<T> configure(Map<String, String> given, List<String> otherKeys) {
    RecordingSettings settings = new RecordingSettings(name, given);
    return settings.finish(factory.apply(settings), otherKeys);
  }

  /** Builds an instance with its defaults. */
  public T create() {
    return configure(Map.of()).instance();
  }
}
