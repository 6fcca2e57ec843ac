package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Swarmgrid;
import io.swarmgrid.report.table.CellFormatter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times built-in runs beside those of an earlier build, through the api of each. */
final class Earlier {
  private static final List<String> ALGORITHMS =
      List.of("smpso", "tuned-swarm", "nsga2", "moead", "random-search");
  private static final List<String> PROBLEMS = List.of("zdt1", "uf1", "dtlz2", "wfg4");

  private static final int PAIRS = 41;

  private Earlier() {}

  static void run(Path jar) throws IOException {
    // Each gets a loader of its own, so that the compiler treats them alike.
    try (URLClassLoader now = loader(System.getProperty("java.class.path"));
        URLClassLoader earlier = loader(jar.toString())) {
      List<ClassLoader> builds = List.of(now, earlier);
      for (String algorithm : ALGORITHMS) {
        for (String problem : PROBLEMS) {
          builds.forEach(build -> Timing.time(run(build, algorithm, problem)));
        }
      }
      Printout.table(
          "The time of a run of 25,000 evaluations over that in " + jar.getFileName() + ".",
          Stream.concat(Stream.of("algorithm"), PROBLEMS.stream()).toArray(String[]::new));
      for (String algorithm : ALGORITHMS) {
        List<String> row = new ArrayList<>(List.of(algorithm));
        for (String problem : PROBLEMS) {
          row.add(
              CellFormatter.format(
                  ratio(run(now, algorithm, problem), run(earlier, algorithm, problem)), 3));
        }
        Printout.row(row.toArray());
      }
    }
  }

  private static URLClassLoader loader(String classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** The median over pairs of single runs, since a machine's speed wanders within a second. */
  private static double ratio(Supplier<Object> now, Supplier<Object> before) {
    return Fixtures.median(DoubleStream.generate(() -> nanos(now) / nanos(before)).limit(PAIRS));
  }

  private static double nanos(Supplier<Object> run) {
    long start = System.nanoTime();
    Timing.sink = run.get();
    return (double) (System.nanoTime() - start);
  }

  private static Supplier<Object> run(ClassLoader build, String algorithm, String problem) {
    return () -> {
      try {
        Class<?> api = build.loadClass(Swarmgrid.class.getName());
        Object library = api.getMethod("load").invoke(null);
        Method optimize =
            api.getMethod(
                "optimize",
                build.loadClass(Algorithm.class.getName()),
                build.loadClass(Problem.class.getName()),
                long.class,
                long.class);
        return optimize.invoke(
            library,
            api.getMethod("algorithm", String.class, Map.class)
                .invoke(library, algorithm, Map.of()),
            api.getMethod("problem", String.class, Map.class).invoke(library, problem, Map.of()),
            25_000L,
            1L);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the jar is no build of Swarmgrid", e);
      }
    };
  }
}
