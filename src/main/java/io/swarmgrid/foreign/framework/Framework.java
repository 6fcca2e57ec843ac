package io.swarmgrid.foreign.framework;

import io.swarmgrid.text.InputException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A framework that there is an adapter for. Its jars come with a job, and are never in ours.
 *
 * @param marker a class that, with its method, is in the supported version and in no earlier one
 * @param bridgeClass has a static method {@code open}, which takes the loader of the jars
 */
record Framework(
    String name,
    String title,
    String marker,
    String markerMethod,
    String bridgeClass,
    String coordinates) {
  static final List<Framework> ALL =
      List.of(
          new Framework(
              "moea",
              "MOEA Framework 5",
              "org.moeaframework.algorithm.Algorithm",
              "getResult",
              "MoeaBridge",
              "org.moeaframework:moeaframework:5.0"),
          new Framework(
              "jmetal",
              "jMetal 6.6",
              "org.uma.jmetal.algorithm.Algorithm",
              "result",
              "JmetalBridge",
              "org.uma.jmetal:jmetal-algorithm:6.6"));

  /** One bridge for each loaded copy of a framework, since it sets up that copy's generator. */
  private static final Map<Class<?>, Bridge> BRIDGES = new ConcurrentHashMap<>();

  /** Returns the framework whose prefix a name has. */
  static Optional<Framework> of(String name) {
    return ALL.stream()
        .filter(each -> name.toLowerCase(Locale.ROOT).startsWith(each.prefix()))
        .findFirst();
  }

  String prefix() {
    return name + ":";
  }

  /** Returns an error that says which jars are wanted. */
  InputException missingJars(String cause) {
    return new InputException(
        cause
            + " Add 'packages: [%s]' to the job (--packages on a command line), or name the jars of %s and its dependencies under 'plugins'."
                .formatted(coordinates, title));
  }

  Bridge bridge(ClassLoader loader) {
    try {
      Class<?> found = Class.forName(marker, false, loader);
      Method unused = found.getMethod(markerMethod);
      return BRIDGES.computeIfAbsent(found, key -> open(loader));
    } catch (ReflectiveOperationException e) {
      throw missingJars(title + " was not found.");
    }
  }

  private Bridge open(ClassLoader loader) {
    String adapters = "io.swarmgrid.foreign." + name + ".";
    try {
      return (Bridge)
          Class.forName(adapters + bridgeClass, true, new AdapterLoader(loader, adapters))
              .getMethod("open", ClassLoader.class)
              .invoke(null, loader);
    } catch (ReflectiveOperationException e) {
      throw missingJars(
          title + " does not load: " + Objects.requireNonNullElse(e.getCause(), e) + ".");
    }
  }
}
