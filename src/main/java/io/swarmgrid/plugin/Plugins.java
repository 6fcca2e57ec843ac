package io.swarmgrid.plugin;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Settings;
import io.swarmgrid.api.Version;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Algorithms and problems in users' jars, named by their classes. */
public record Plugins(ClassLoader loader, List<Path> jars) {
  /** Each loader's jars are read once, though every run asks for a fingerprint. */
  private static final Map<ClassLoader, Map<Path, String>> DIGESTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Finds classes where this thread does, which on an executor includes the job's jars. */
  public static Plugins current() {
    return new Plugins(Thread.currentThread().getContextClassLoader(), List.of());
  }

  /** Finds classes in some local jars too. */
  public static Plugins in(List<String> jars) {
    List<Path> paths = jars.stream().map(Path::of).toList();
    URL[] urls = new URL[paths.size()];
    for (int i = 0; i < urls.length; i++) {
      try (ZipFile unused = new ZipFile(paths.get(i).toFile())) {
        urls[i] = paths.get(i).toUri().toURL();
      } catch (IOException e) {
        throw new InputException(
            paths.get(i)
                + (Files.exists(paths.get(i)) ? " is not a jar" : " does not exist")
                + ". Build the plug-in, or correct the path.");
      }
    }
    return new Plugins(new URLClassLoader(urls, current().loader), paths);
  }

  /** Returns whether a name in a job is a class name. No built-in's name has a dot. */
  public static boolean isClassName(String name) {
    return name.contains(".");
  }

  /** Returns whether there is a class of a name. */
  public boolean has(String className) {
    return loader.getResource(className.replace('.', '/') + ".class") != null;
  }

  /** Returns the entry of a plug-in class. */
  public <T> Entry<T> entry(String className, Class<T> type) {
    Class<?> plugin = load(className);
    if (!type.isAssignableFrom(plugin)) {
      throw new InputException(
          className + " must implement " + type.getName() + " to be used here.");
    }
    Version version = plugin.getAnnotation(Version.class);
    return new Entry<>(
        className,
        "A plug-in" + (version == null ? "." : ", version " + version.value() + "."),
        "",
        settings -> type.cast(construct(plugin, settings)));
  }

  /** Returns the classes of a type in the jars that are public and not abstract. */
  public List<Class<?>> classes(Class<?> type) {
    return jars.stream().flatMap(jar -> classesIn(jar, type, loader)).toList();
  }

  /** Likewise, in the jar of another class. */
  public static List<Class<?>> classesBeside(Class<?> neighbour, Class<?> type) {
    return classesIn(location(neighbour), type, neighbour.getClassLoader()).toList();
  }

  private static Stream<Class<?>> classesIn(Path location, Class<?> type, ClassLoader loader) {
    return contents(location).keySet().stream()
        .filter(file -> file.endsWith(".class"))
        .flatMap(
            file ->
                loadIfUsable(file.replaceFirst("\\.class$", "").replace('/', '.'), loader).stream())
        .filter(type::isAssignableFrom);
  }

  private static Optional<Class<?>> loadIfUsable(String className, ClassLoader loader) {
    try {
      Class<?> candidate = Class.forName(className, false, loader);
      int modifiers = candidate.getModifiers();
      return Modifier.isPublic(modifiers) && !Modifier.isAbstract(modifiers)
          ? Optional.of(candidate)
          : Optional.empty();
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Returns a class, or throws an {@link InputException}. */
  public Class<?> load(String className) {
    try {
      return Class.forName(className, false, loader);
    } catch (ClassNotFoundException e) {
      List<String> known =
          Stream.concat(classes(Algorithm.class).stream(), classes(Problem.class).stream())
              .map(Class::getName)
              .toList();
      throw new InputException(
          known.isEmpty()
              ? "the class "
                  + Spelling.quote(className)
                  + " was not found. Name its jar under the job's 'plugins' key."
              : Spelling.unknown("plug-in class", className, known));
    } catch (LinkageError e) {
      throw new InputException(
          "the class "
              + className
              + " does not load: "
              + e
              + ". Compile it for this JDK, and name every jar that it needs under 'plugins'.");
    }
  }

  private static Object construct(Class<?> plugin, Settings settings) {
    try {
      for (Constructor<?> constructor : plugin.getConstructors()) {
        if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Settings.class})) {
          return constructor.newInstance(settings);
        }
      }
      return plugin.getConstructor().newInstance();
    } catch (InvocationTargetException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof ParameterException refusal) {
        throw refusal;
      }
      throw new InputException(
          "the constructor of "
              + plugin.getName()
              + " threw "
              + cause
              + ". Correct the plug-in or its parameters.");
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          plugin.getName()
              + " must be a public class with a public constructor that takes Settings, or"
              + " nothing.");
    }
  }

  /**
   * Returns a hash of a plug-in's declared version and of what its jar holds. Dates and manifests
   * are left out, so that building the same source again keeps its runs.
   */
  public static String fingerprint(Class<?> plugin) {
    Version version = plugin.getAnnotation(Version.class);
    String jar = jarDigest(plugin, Plugins::digest);
    return Digest.of((version == null ? "" : version.value()) + "\n" + jar);
  }

  /** Returns the digest of the jar that holds a class. The first one made for a jar stays. */
  static String jarDigest(Class<?> member, Function<Path, String> digest) {
    return DIGESTS
        .computeIfAbsent(member.getClassLoader(), unused -> new ConcurrentHashMap<>())
        .computeIfAbsent(location(member), digest);
  }

  private static Path location(Class<?> plugin) {
    try {
      return Path.of(plugin.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new InputException(
          "the jar of " + plugin.getName() + " has no usable path. Name it under 'plugins'.");
    }
  }

  private static String digest(Path location) {
    Digest digest = new Digest();
    contents(location).forEach(digest::add);
    return digest.finish();
  }

  private static SortedMap<String, byte[]> contents(Path location) {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    try {
      if (Files.isDirectory(location)) {
        try (Stream<Path> files = Files.walk(location)) {
          for (Path file : files.filter(Files::isRegularFile).toList()) {
            contents.put(location.relativize(file).toString(), Files.readAllBytes(file));
          }
        }
      } else {
        try (ZipFile jar = new ZipFile(location.toFile())) {
          for (ZipEntry file : jar.stream().filter(entry -> !entry.isDirectory()).toList()) {
            contents.put(file.getName(), jar.getInputStream(file).readAllBytes());
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(location + " cannot be read: " + e.getMessage());
    }
    contents.keySet().removeIf(name -> name.startsWith("META-INF/"));
    return contents;
  }
}
