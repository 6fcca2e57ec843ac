package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds an algorithm or problem by name: a built-in, a plug-in, or another framework's. */
public final class ComponentRegistry<T> {
  /**
   * What a name stands for.
   *
   * @param shortName what tables call it
   * @param fingerprint a hash of its code; empty for a built-in
   */
  public record Found<T>(Entry<T> entry, String shortName, String fingerprint) {
    /** Returns what is known to be amiss with another framework's entry. */
    public Optional<String> doubt() {
      return fingerprint.isEmpty() || entry.notes().isEmpty()
          ? Optional.empty()
          : Optional.of(shortName + ": " + entry.notes());
    }
  }

  private final Plugins plugins;
  private final Catalog<Entry<T>> catalog;
  private final Class<T> type;
  private final Function<Bridge, Bridge.Kind<T>> kindOf;

  private ComponentRegistry(
      Plugins plugins,
      Catalog<Entry<T>> catalog,
      Class<T> type,
      Function<Bridge, Bridge.Kind<T>> kindOf) {
    this.plugins = plugins;
    this.catalog = catalog;
    this.type = type;
    this.kindOf = kindOf;
  }

  public static ComponentRegistry<Algorithm> ofAlgorithms(Plugins plugins) {
    return new ComponentRegistry<>(
        plugins, Algorithms.CATALOG, Algorithm.class, Bridge::algorithms);
  }

  public static ComponentRegistry<Problem> ofProblems(Plugins plugins) {
    return new ComponentRegistry<>(plugins, Problems.CATALOG, Problem.class, Bridge::problems);
  }

  /** Returns whether a name starts with a framework's prefix. */
  public static boolean hasPrefix(String name) {
    return Framework.of(name).isPresent();
  }

  /** Returns what a name stands for, or throws an {@link InputException}. */
  public Found<T> find(String name) {
    Optional<Framework> framework = Framework.of(name);
    if (framework.isPresent()) {
      return linking(
          framework.get(),
          () ->
              inFramework(
                  framework.get(), name.substring(framework.get().prefix.length()).strip()));
    } else if (!Plugins.isClassName(name)
        && (catalog.find(name).isPresent() || !plugins.has(name))) {
      Entry<T> entry = catalog.get(name);
      return new Found<>(entry, entry.name(), "");
    }
    return ofClass(plugins.load(name));
  }

  private Found<T> inFramework(Framework framework, String name) {
    Bridge.Kind<T> kind = kind(framework);
    if (plugins.has(name)) {
      return ofClass(plugins.load(name));
    }
    return kind.named(name)
        .map(offer -> found(offer, framework.prefix + name))
        .orElseGet(
            () -> {
              if (Plugins.isClassName(name)) {
                return ofClass(plugins.load(name));
              } else if (kind.names().isEmpty()) {
                throw framework.lacking("the jar with " + Spelling.quote(name) + " was not found.");
              }
              throw new InputException(
                  Spelling.unknown(
                      type.getSimpleName().toLowerCase(Locale.ROOT) + " of " + framework.title,
                      name,
                      kind.names()));
            });
  }

  private Found<T> ofClass(Class<?> own) {
    String name = own.getName();
    String shortName = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    for (Framework framework : type.isAssignableFrom(own) ? List.<Framework>of() : present()) {
      if (linking(framework, () -> kind(framework).type().isAssignableFrom(own))) {
        return linking(framework, () -> found(kind(framework).adapt(own), shortName));
      }
    }
    return new Found<>(plugins.entry(name, type), shortName, Plugins.fingerprint(own));
  }

  private Found<T> found(Bridge.Offer<T> offer, String shortName) {
    Entry<T> entry = offer.entry();
    return new Found<>(
        new Entry<>(
            entry.name(),
            entry.summary(),
            entry.source(),
            entry.notes(),
            settings ->
                ContextLoader.with(plugins.loader(), () -> entry.factory().apply(settings))),
        shortName,
        Digest.of(
            offer.code().stream()
                .map(Plugins::fingerprint)
                .distinct()
                .collect(Collectors.joining(" "))));
  }

  private Bridge.Kind<T> kind(Framework framework) {
    return kindOf.apply(framework.bridge(plugins.loader()));
  }

  private List<Framework> present() {
    return Arrays.stream(Framework.values())
        .filter(framework -> framework.isIn(plugins.loader()))
        .toList();
  }

  private <R> R linking(Framework framework, Supplier<R> work) {
    try {
      return ContextLoader.with(plugins.loader(), work);
    } catch (LinkageError e) {
      throw framework.lacking("a part of the framework does not load: " + e + ".");
    }
  }

  /** Returns the built-ins, and all that the named jars offer. One that is refused says why. */
  public List<Entry<T>> all() {
    List<Entry<T>> all = new ArrayList<>(catalog.all());
    plugins.classes(type).forEach(own -> all.add(plugins.entry(own.getName(), type)));
    for (Framework framework : plugins.hasJars() ? present() : List.<Framework>of()) {
      Bridge.Kind<T> kind = linking(framework, () -> kind(framework));
      String home = kind.type().getName().replaceFirst("(\\.\\w+){2}$", ".");
      Stream.concat(
              linking(framework, kind::names).stream().map(name -> framework.prefix + name),
              plugins.classes(kind.type()).stream()
                  .map(Class::getName)
                  .filter(name -> !name.startsWith(home)))
          .forEach(name -> all.add(listed(name)));
    }
    return all;
  }

  private Entry<T> listed(String name) {
    try {
      return find(name).entry();
    } catch (InputException e) {
      return new Entry<>(
          name,
          "",
          "",
          unused -> {
            throw e;
          });
    }
  }
}
