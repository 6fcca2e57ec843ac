package io.swarmgrid.runner;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.plugin.Plugins;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * A job's jars, on their way to its tasks. Spark's {@code addJar} would leave them on the
 * executors' class path for good, where they would hide a later job's classes of the same names.
 *
 * @param contents null if the job has no jars
 */
record PluginJars(String digest, @Nullable Shared<List<Jar>> contents) implements Serializable {
  static final PluginJars NONE = new PluginJars("", null);

  /** By the folder that has the jars. Spark deletes it with the executor's other files. */
  private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  record Jar(String name, byte[] bytes) implements Serializable {}

  static PluginJars of(JavaSparkContext spark, List<String> paths) throws IOException {
    List<Jar> jars = new ArrayList<>();
    Digest digest = new Digest();
    for (String path : paths) {
      Jar jar = new Jar(Path.of(path).getFileName().toString(), Files.readAllBytes(Path.of(path)));
      digest.add(jar.name, jar.bytes);
      jars.add(jar);
    }
    return jars.isEmpty() ? NONE : new PluginJars(digest.finish(), Shared.of(spark, jars));
  }

  /** Returns the class loader for a task of the job. */
  ClassLoader loader() {
    Shared<List<Jar>> jars = contents;
    return jars == null
        ? Plugins.current().loader()
        : LOADERS.computeIfAbsent(
            Path.of(SparkFiles.getRootDirectory(), "swarmgrid-" + digest),
            folder -> unpack(jars.value(), folder));
  }

  /** Two jars may have one name, so each gets a folder of its own. */
  private static ClassLoader unpack(List<Jar> jars, Path folder) {
    List<String> paths = new ArrayList<>();
    try {
      for (Jar jar : jars) {
        Path own = Files.createDirectories(folder.resolve(Integer.toString(paths.size())));
        paths.add(Files.write(own.resolve(jar.name), jar.bytes).toAbsolutePath().toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Plugins.in(paths).loader();
  }
}
