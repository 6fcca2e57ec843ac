package io.swarmgrid.foreign.framework;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds an algorithm or problem by name: a built-in, a plug-in, or another framework's. */
public record ComponentRegistry<T>(
    Plugins plugins,
    Catalog<Entry<T>> catalog,
    Class<T> type,
    Function<Bridge, Provider<T>> providerOf) {
  /**
   * What a name stands for.
   *
   * @param shortName what tables call it
   * @param fingerprint a hash of its code; empty for a built-in
   */
  public record Found<T>(Entry<T> entry, String shortName, String fingerprint) {
    /** Returns what is known to be wrong with another framework's entry. */
    public Optional<String> warning() {
      return fingerprint.isEmpty() || entry.notes().isEmpty()
          ? Optional.empty()
          : Optional.of(shortName + ": " + entry.notes());
    }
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
      String bare = name.substring(framework.get().prefix().length()).strip();
      return linking(framework.get(), () -> inFramework(framework.get(), bare));
    } else if (!Plugins.isClassName(name)
        && (catalog.find(name).isPresent() || !plugins.has(name))) {
      Entry<T> entry = catalog.get(name);
      return new Found<>(entry, entry.name(), "");
    }
    return ofClass(plugins.load(name));
  }

  private Found<T> inFramework(Framework framework, String name) {
    Provider<T> provider = provider(framework);
    Optional<Provider.Offer<T>> offer = plugins.has(name) ? Optional.empty() : provider.find(name);
    if (offer.isPresent()) {
      return found(provider, offer.get(), framework.prefix() + name);
    } else if (plugins.has(name) || Plugins.isClassName(name)) {
      return ofClass(plugins.load(name));
    } else if (provider.names().isEmpty()) {
      throw framework.missingJars("the jar with " + Spelling.quote(name) + " was not found.");
    }
    String noun = type.getSimpleName().toLowerCase(Locale.ROOT) + " of " + framework.title();
    throw new InputException(Spelling.unknown(noun, name, provider.names()));
  }

  private Found<T> ofClass(Class<?> custom) {
    String name = custom.getName();
    String shortName = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    for (Framework framework : type.isAssignableFrom(custom) ? List.<Framework>of() : present()) {
      Provider<T> provider = linking(framework, () -> provider(framework));
      if (provider.type.isAssignableFrom(custom)) {
        return linking(framework, () -> found(provider, provider.adapt(custom), shortName));
      }
    }
    return new Found<>(plugins.entry(name, type), shortName, Plugins.fingerprint(custom));
  }

  private Found<T> found(Provider<T> provider, Provider.Offer<T> offer, String shortName) {
    Function<Settings, T> factory =
        settings ->
            ContextLoader.with(
                plugins.loader(), () -> offer.factory().apply((OpenSettings) settings));
    String jars =
        Stream.concat(Stream.of(provider.type), offer.code().stream())
            .map(Plugins::fingerprint)
            .distinct()
            .collect(Collectors.joining(" "));
    return new Found<>(
        new Entry<>(offer.name(), offer.summary(), "", offer.caveat(), factory),
        shortName,
        Digest.of(jars));
  }

  private Provider<T> provider(Framework framework) {
    return providerOf.apply(framework.bridge(plugins.loader()));
  }

  private List<Framework> present() {
    return Framework.ALL.stream().filter(framework -> plugins.has(framework.marker())).toList();
  }

  /** Does work that loads a framework's classes, and says which jars to add if one is missing. */
  private <R> R linking(Framework framework, Supplier<R> work) {
    try {
      return ContextLoader.with(plugins.loader(), work);
    } catch (LinkageError e) {
      throw framework.missingJars("a part of the framework does not load: " + e + ".");
    }
  }

  /** Returns the built-ins, and all that the named jars offer. One that is refused says why. */
  public List<Entry<T>> all() {
    List<Entry<T>> all = new ArrayList<>(catalog.all());
    plugins.classes(type).forEach(custom -> all.add(plugins.entry(custom.getName(), type)));
    for (Framework framework : plugins.jars().isEmpty() ? List.<Framework>of() : present()) {
      Provider<T> provider = linking(framework, () -> provider(framework));
      String builtInPackage = provider.type.getName().replaceFirst("(\\.\\w+){2}$", ".");
      Stream.concat(
              linking(framework, provider::names).stream().map(name -> framework.prefix() + name),
              plugins.classes(provider.type).stream()
                  .map(Class::getName)
                  .filter(name -> !name.startsWith(builtInPackage)))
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
