package io.swarmgrid.foreign.moea;

import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.foreign.framework.Adapter;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.foreign.framework.Constructors;
import io.swarmgrid.foreign.framework.Scalars;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.DefaultAlgorithms;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ZDT.ZDT1;

/** The algorithms that MOEA Framework's providers register, and users' classes. */
final class MoeaAlgorithms implements Bridge.Kind<io.swarmgrid.api.Algorithm> {
  private static final Set<String> NOT_SET_BY_JOBS =
      Set.of("algorithm", "problem", "maxIterations");

  private final AlgorithmFactory factory;
  private final Map<String, AlgorithmProvider> providers = new LinkedHashMap<>();
  private final Map<String, Optional<Bridge.Offer<io.swarmgrid.api.Algorithm>>> offers =
      new ConcurrentHashMap<>();

  MoeaAlgorithms(AlgorithmFactory factory) {
    this.factory = factory;
    for (AlgorithmProvider provider : factory) {
      Set<String> names =
          provider instanceof RegisteredAlgorithmProvider registered
              ? registered.getRegisteredAlgorithms()
              : provider.getDiagnosticToolAlgorithms();
      names.forEach(name -> providers.putIfAbsent(name, provider));
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(providers.keySet());
  }

  @Override
  public Class<?> type() {
    return Algorithm.class;
  }

  @Override
  public Optional<Bridge.Offer<io.swarmgrid.api.Algorithm>> named(String typed) {
    return offers.computeIfAbsent(
        typed,
        key -> Spelling.match(key, providers.keySet()).or(() -> ofAlias(key)).map(this::offer));
  }

  /** Aliases are not listed, so one is known by what it makes. */
  private Optional<String> ofAlias(String alias) {
    Optional<Class<?>> made = specimen(alias).map(Object::getClass);
    return made.flatMap(
        type ->
            providers.keySet().stream()
                .filter(
                    name -> specimen(name).filter(other -> other.getClass() == type).isPresent())
                .findFirst());
  }

  private Optional<Algorithm> specimen(String name) {
    try {
      return Optional.of(factory.getAlgorithm(name, new ZDT1()));
    } catch (FrameworkException e) {
      return Optional.empty();
    }
  }

  private Bridge.Offer<io.swarmgrid.api.Algorithm> offer(String name) {
    Class<?> provider = Objects.requireNonNull(providers.get(name)).getClass();
    TypedProperties usual = configuration(specimen(name));
    return new Bridge.Offer<>(
        new Entry<>(
            "moea:" + name,
            "An algorithm of MOEA Framework. It takes any of its properties.",
            "",
            settings ->
                new MoeaAlgorithm(
                    (properties, problem) -> make(name, properties, problem),
                    properties((OpenSettings) settings, usual, Set.of()),
                    provider == DefaultAlgorithms.class)),
        List.of(Algorithm.class, provider));
  }

  /**
   * PAES and PESA2 are first made with 256 cells along each objective, whatever their properties
   * say.
   */
  private Algorithm make(String name, TypedProperties properties, Problem problem) {
    try {
      return factory.getAlgorithm(name, properties, problem);
    } catch (FrameworkException e) {
      if (name.matches("PAES|PESA2") && Adapter.explain(e).contains("overflow")) {
        throw new InputException(
            "its grid has too many cells to count in so many objectives. Use jmetal:"
                + name
                + " or another algorithm.");
      }
      throw e;
    }
  }

  @Override
  public Bridge.Offer<io.swarmgrid.api.Algorithm> adapt(Class<?> own) {
    return new Bridge.Offer<>(
        new Entry<>(
            own.getName(),
            "An algorithm for MOEA Framework.",
            "",
            settings -> adapt(own, (OpenSettings) settings)),
        List.of(Algorithm.class, own));
  }

  private static MoeaAlgorithm adapt(Class<?> own, OpenSettings settings) {
    Constructors constructors =
        new Constructors(own, settings, argument -> argument.type() == Problem.class, Map.of());
    Function<Problem, Algorithm> maker =
        problem -> (Algorithm) constructors.construct(argument -> problem);
    TypedProperties usual;
    try {
      usual = configuration(Optional.of(maker.apply(new ZDT1())));
    } catch (InputException e) {
      usual = new TypedProperties(); // It may be for other variables than reals.
    }
    return new MoeaAlgorithm(
        (properties, problem) -> {
          Algorithm algorithm = maker.apply(problem);
          if (algorithm instanceof Configurable configurable) {
            configurable.applyConfiguration(properties);
          }
          return algorithm;
        },
        properties(
            settings,
            usual,
            constructors.arguments().stream()
                .map(Constructors.Argument::name)
                .collect(Collectors.toSet())),
        false);
  }

  private static TypedProperties configuration(Optional<Algorithm> specimen) {
    return specimen.orElse(null) instanceof Configurable configurable
        ? configurable.getConfiguration()
        : new TypedProperties();
  }

  /**
   * Declares the properties that the algorithm has on reals, and then any other that the job gives,
   * since those depend on its operators. Whether all were read shows when it is made.
   */
  private static Map<String, String> properties(
      OpenSettings settings, TypedProperties usual, Set<String> taken) {
    Map<String, String> properties = new TreeMap<>();
    for (String key : usual.keySet()) {
      if (!NOT_SET_BY_JOBS.contains(key) && !taken.contains(key)) {
        String example = exampleOf(usual, key);
        // A list of epsilons may stand where one does.
        Class<?> type =
            example.matches("-?\\d{1,9}")
                ? int.class
                : example.matches("true|false")
                    ? boolean.class
                    : Numbers.parse(example).isPresent() && !key.equals("epsilon")
                        ? double.class
                        : String.class;
        properties.put(
            key, Scalars.declare(settings, key, type, "", "on ZDT1, " + example + " unless given"));
      }
    }
    List<String> known = Stream.concat(properties.keySet().stream(), taken.stream()).toList();
    for (String key : settings.names()) {
      if (Spelling.fold(key).equals("maxevaluations")) {
        throw settings.refuse(key, "the budget is the job's 'evaluations'. Remove " + key + ".");
      } else if (Spelling.match(key, known).isEmpty()) {
        properties.put(key, Scalars.declare(settings, key, String.class, ""));
      }
    }
    properties.values().removeIf(String::isEmpty);
    return properties;
  }

  /** Even reading changes these properties, and runs share them. */
  private static synchronized String exampleOf(TypedProperties usual, String key) {
    return usual.getString(key);
  }
}
