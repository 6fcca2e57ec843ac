package io.swarmgrid.bench;

import io.swarmgrid.Moea;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;

/** Runs of jMetal and MOEA Framework. */
final class Peers {
  /** The peers' hypervolumes take long to get, and do not depend on our algorithms. */
  private static final Path CACHE = Path.of("target/peer-hypervolumes.txt");

  private Peers() {}

  /** Runs an algorithm of MOEA Framework, with properties written as "key=value key=value". */
  static double[][] moea(
      String algorithm, String properties, org.moeaframework.problem.Problem problem) {
    TypedProperties typed = new TypedProperties();
    Pattern.compile("(\\S+)=(\\S+)")
        .matcher(properties)
        .results()
        .forEach(pair -> typed.setString(pair.group(1), pair.group(2)));
    var search = AlgorithmFactory.getInstance().getAlgorithm(algorithm, typed, problem);
    try {
      search.run(Case.BUDGET);
    } catch (IllegalArgumentException e) {
      // Its IBEA stops once an objective is constant over the population, and is judged by what it
      // has.
      if (!e.getMessage().contains("degenerate")) {
        throw e;
      }
    }
    return Moea.points(search.getResult());
  }

  /** Returns the properties that give it the reference directions that we use. */
  static String directions(int objectives) {
    return objectives == 2
        ? "divisions=99"
        : objectives == 3 ? "divisions=12" : "divisionsOuter=4 divisionsInner=2";
  }

  /** Returns the hypervolume of one seeded run of MOEA Framework, from the cache if it is there. */
  static double hypervolume(String algorithm, String properties, Case instance, int seed) {
    String key =
        String.join("|", algorithm, properties, instance.toString(), Integer.toString(seed), "");
    try {
      for (String line : Files.exists(CACHE) ? Files.readAllLines(CACHE) : List.<String>of()) {
        if (line.startsWith(key)) {
          return Double.parseDouble(line.substring(key.length()));
        }
      }
      PRNG.setSeed(seed);
      double volume =
          instance.hypervolume(moea(algorithm, properties, Moea.adapt(instance.create())));
      Files.writeString(
          CACHE, key + volume + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return volume;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs jMetal's SMPSO on its own version of a problem, and returns the size of the front. */
  static int jmetalSmpso(Case instance) {
    DoubleProblem problem = jmetalProblem(instance);
    var search =
        new SMPSOBuilder(problem, new CrowdingDistanceArchive<>(100))
            .setMutation(new PolynomialMutation(1.0 / problem.numberOfVariables(), 20))
            .setSwarmSize(100)
            .setMaxIterations(Case.BUDGET / 100)
            .build();
    search.run();
    return search.result().size();
  }

  private static DoubleProblem jmetalProblem(Case instance) {
    String family = instance.problem().replaceAll("\\d", "");
    int objectives = instance.objectives();
    try {
      Class<?> type =
          Class.forName(
              "org.uma.jmetal.problem.multiobjective."
                  + family
                  + "."
                  + instance.problem().toUpperCase(Locale.ROOT));
      return (DoubleProblem)
          switch (family) {
            case "dtlz" ->
                type.getConstructor(Integer.class, Integer.class)
                    .newInstance(instance.create().variables(), objectives);
            case "wfg" ->
                type.getConstructor(Integer.class, Integer.class, Integer.class)
                    .newInstance(2 * (objectives - 1), 20, objectives);
            default -> type.getConstructor().newInstance();
          };
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(instance.toString(), e);
    }
  }
}
