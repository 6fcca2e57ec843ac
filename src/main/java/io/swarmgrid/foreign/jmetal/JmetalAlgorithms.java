package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uma.jmetal.algorithm.Algorithm;

/** jMetal's algorithms by the names of their classes, and users' classes. */
final class JmetalAlgorithms implements Bridge.Kind<io.swarmgrid.api.Algorithm> {
  private static final String HOME = "org.uma.jmetal.algorithm.";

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

  private final boolean hasJar;

  JmetalAlgorithms(ClassLoader jars) {
    hasJar =
        jars.getResource(HOME.replace('.', '/') + "multiobjective/nsgaii/NSGAII.class") != null;
  }

  /** Asked for only when needed, since a user's class needs no more than jMetal's core. */
  private static Map<String, Class<?>> classes() {
    Map<String, Class<?>> classes = new TreeMap<>();
    Stream.concat(GeneticAlgorithms.ALL.keySet().stream(), RealAlgorithms.ALL.keySet().stream())
        .forEach(type -> classes.put(type.getSimpleName(), type));
    return classes;
  }

  @Override
  public List<String> names() {
    return hasJar
        ? Stream.concat(classes().keySet().stream(), UNREPEATABLE.keySet().stream().sorted())
            .toList()
        : List.of();
  }

  @Override
  public Class<?> type() {
    return Algorithm.class;
  }

  @Override
  public Optional<Bridge.Offer<io.swarmgrid.api.Algorithm>> named(String typed) {
    Optional<String> name =
        Spelling.match(
            typed.replaceFirst("(?i)^nsga-?2$", "NSGAII").replaceFirst("(?i)^nsga-?3$", "NSGAIII"),
            names());
    name.ifPresent(JmetalAlgorithms::refuseUnrepeatable);
    return name.map(known -> classes().get(known))
        .map(
            type -> {
              Function<Settings, JmetalAlgorithm> factory =
                  Objects.requireNonNull(
                      GeneticAlgorithms.ALL.getOrDefault(type, RealAlgorithms.ALL.get(type)));
              Optional<String> unread = Optional.ofNullable(UNREAD.get(type.getSimpleName()));
              return new Bridge.Offer<>(
                  new Entry<>(
                      "jmetal:" + type.getSimpleName(),
                      "An algorithm of jMetal.",
                      "",
                      settings -> factory.apply(settings).ignoring(unread.filter(settings::given))),
                  List.of(Algorithm.class, type));
            });
  }

  private static void refuseUnrepeatable(String name) {
    if (UNREPEATABLE.containsKey(name)) {
      throw new InputException(
          "jMetal's %s cannot be made repeatable: it draws from %s. Choose another algorithm."
              .formatted(name, UNREPEATABLE.get(name)));
    }
  }

  @Override
  public Bridge.Offer<io.swarmgrid.api.Algorithm> adapt(Class<?> own) {
    List<Class<?>> code = new ArrayList<>(List.of(Algorithm.class, own));
    for (Class<?> ancestor = own; ancestor != null; ancestor = ancestor.getSuperclass()) {
      if (ancestor.getName().startsWith(HOME)) {
        refuseUnrepeatable(ancestor.getSimpleName());
        code.add(ancestor);
      }
    }
    return new Bridge.Offer<>(
        new Entry<>(
            own.getName(),
            "An algorithm for jMetal.",
            "",
            settings -> CustomAlgorithmFactory.of(own, settings)),
        code);
  }
}
