package io.swarmgrid.foreign.framework;

import io.swarmgrid.catalog.OpenSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Finds the algorithms, or the problems, of one framework. */
public abstract class Provider<T> {
  /**
   * An algorithm or problem that a job can name.
   *
   * @param caveat what is known to be wrong with it; empty if nothing
   * @param code a class from each jar that it runs, beside the framework's core
   */
  public record Offer<T>(
      String name,
      String summary,
      String caveat,
      List<Class<?>> code,
      Function<OpenSettings, T> factory) {}

  /** The framework's own interface for algorithms or problems. */
  final Class<?> type;

  private final Map<String, Optional<Offer<T>>> offers = new ConcurrentHashMap<>();

  protected Provider(Class<?> type) {
    this.type = type;
  }

  /** Returns the names, without the framework's prefix. */
  protected abstract List<String> names();

  /** Finds one by any of its names, or throws an input error if it cannot be offered. */
  protected abstract Optional<Offer<T>> lookUp(String name);

  /** Adapts a user's class that implements the framework's interface. */
  protected abstract Offer<T> adapt(Class<?> custom);

  /** Every run asks again, and a look-up may have to make instances. */
  final Optional<Offer<T>> find(String name) {
    return offers.computeIfAbsent(name, this::lookUp);
  }
}
