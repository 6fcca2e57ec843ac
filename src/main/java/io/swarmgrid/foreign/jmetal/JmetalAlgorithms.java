package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Settings;
import io.swarmgrid.foreign.framework.Provider;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uma.jmetal.algorithm.Algorithm;

/** jMetal's algorithms by the names of their classes, and users' classes. */
final class JmetalAlgorithms extends Provider<io.swarmgrid.api.Algorithm> {
  private static final String PACKAGE = "org.uma.jmetal.algorithm.";

  /** What each draws from, beside jMetal's generator. It may be too rare for a dry run to show. */
  private static final Map<String, String> UNREPEATABLE =
      Map.of(
          "DMOPSO", "an unseeded java.util.Random, whenever it resets a particle",
          "CDG", "an unseeded java.util.Random",
          "FAME", "Math.random and an unseeded java.util.Random",
          "MicroFAME", "an unseeded java.util.Random");

  /** The parameter that each takes and then never reads. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "IBEA", "archiveSize",
          "MOEADD", "maximumNumberOfReplacedSolutions",
          "SMPSO", "weightMin",
          "SMSEMOA", "offset",
          "SPEA2", "k");

  private static final Set<String> IGNORE_CONSTRAINTS =
      Set.of("NSGAIII", "SMSEMOA", "ESPEA", "OMOPSO", "MOEAD", "MOEADDRA", "MOEADSTM", "MOEADD");

  private final boolean hasJar;

  JmetalAlgorithms(ClassLoader jars) {
    super(Algorithm.class);
    hasJar =
        jars.getResource(PACKAGE.replace('.', '/') + "multiobjective/nsgaii/NSGAII.class") != null;
  }

  /** Asked for only when needed, since a user's class needs no more than jMetal's core. */
  private static Map<String, Class<?>> classes() {
    Map<String, Class<?>> classes = new TreeMap<>();
    Stream.concat(GeneticAlgorithms.ALL.keySet().stream(), RealAlgorithms.ALL.keySet().stream())
        .forEach(type -> classes.put(type.getSimpleName(), type));
    return classes;
  }

  @Override
  protected List<String> names() {
    return hasJar
        ? Stream.concat(classes().keySet().stream(), UNREPEATABLE.keySet().stream().sorted())
            .toList()
        : List.of();
  }

  @Override
  protected Optional<Offer<io.swarmgrid.api.Algorithm>> lookUp(String typed) {
    Optional<String> name =
        Spelling.match(
            typed.replaceFirst("(?i)^nsga-?2$", "NSGAII").replaceFirst("(?i)^nsga-?3$", "NSGAIII"),
            names());
    name.ifPresent(JmetalAlgorithms::refuseUnrepeatable);
    return name.map(known -> classes().get(known)).map(JmetalAlgorithms::offer);
  }

  private static Offer<io.swarmgrid.api.Algorithm> offer(Class<?> type) {
    String name = type.getSimpleName();
    Function<Settings, JmetalAlgorithm> factory =
        Objects.requireNonNull(
            GeneticAlgorithms.ALL.getOrDefault(type, RealAlgorithms.ALL.get(type)));
    return new Offer<>(
        "jmetal:" + name,
        "An algorithm of jMetal.",
        "",
        List.of(type),
        settings -> factory.apply(settings).checking(run -> warn(name, settings, run)));
  }

  private static void warn(String name, Settings settings, Run run) {
    if (IGNORE_CONSTRAINTS.contains(name) && run.constraints() > 0) {
      run.warn(
          "this algorithm of jMetal's selects without regard to constraints, though only feasible"
              + " points are scored. jmetal:NSGAII and jmetal:ConstraintMOEAD heed them.");
    }
    if (UNREAD.containsKey(name) && settings.given(UNREAD.get(name))) {
      run.warn(
          "jMetal 6.6 never reads this algorithm's '%s', so runs that differ in it differ only by chance. Remove it."
              .formatted(UNREAD.get(name)));
    }
  }

  private static void refuseUnrepeatable(String name) {
    if (UNREPEATABLE.containsKey(name)) {
      throw new InputException(
          "jMetal's %s cannot be made repeatable: it draws from %s. Choose another algorithm."
              .formatted(name, UNREPEATABLE.get(name)));
    }
  }

  @Override
  protected Offer<io.swarmgrid.api.Algorithm> adapt(Class<?> custom) {
    List<Class<?>> code = new ArrayList<>(List.of(custom));
    for (Class<?> ancestor = custom; ancestor != null; ancestor = ancestor.getSuperclass()) {
      if (ancestor.getName().startsWith(PACKAGE)) {
        refuseUnrepeatable(ancestor.getSimpleName());
        code.add(ancestor);
      }
    }
    return new Offer<>(
        custom.getName(),
        "An algorithm for jMetal.",
        "",
        code,
        settings -> CustomAlgorithmFactory.of(custom, settings));
  }
}
