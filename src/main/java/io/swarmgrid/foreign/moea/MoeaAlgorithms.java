package io.swarmgrid.foreign.moea;

import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.foreign.framework.Constructors;
import io.swarmgrid.foreign.framework.Provider;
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
import java.util.function.Function;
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
final class MoeaAlgorithms extends Provider<io.swarmgrid.api.Algorithm> {
  private static final Set<String> NOT_SET_BY_JOBS =
      Set.of("algorithm", "problem", "maxIterations");

  private final AlgorithmFactory factory = AlgorithmFactory.getInstance();
  private final Map<String, AlgorithmProvider> providers = new LinkedHashMap<>();

  MoeaAlgorithms() {
    super(Algorithm.class);
    for (AlgorithmProvider provider : factory) {
      Set<String> names =
          provider instanceof RegisteredAlgorithmProvider registered
              ? registered.getRegisteredAlgorithms()
              : provider.getDiagnosticToolAlgorithms();
      names.forEach(name -> providers.putIfAbsent(name, provider));
    }
  }

  @Override
  protected List<String> names() {
    return List.copyOf(providers.keySet());
  }

  @Override
  protected Optional<Offer<io.swarmgrid.api.Algorithm>> lookUp(String typed) {
    return Spelling.match(typed, names()).or(() -> ofAlias(typed)).map(this::offer);
  }

  /** Aliases are not listed, so one is known by the class that it makes. */
  private Optional<String> ofAlias(String alias) {
    Optional<Class<?>> made = prototype(alias).map(Object::getClass);
    return names().stream()
        .filter(name -> made.isPresent() && made.equals(prototype(name).map(Object::getClass)))
        .findFirst();
  }

  private Optional<Algorithm> prototype(String name) {
    try {
      return Optional.of(factory.getAlgorithm(name, new ZDT1()));
    } catch (FrameworkException e) {
      return Optional.empty();
    }
  }

  private Offer<io.swarmgrid.api.Algorithm> offer(String name) {
    Class<?> provider = Objects.requireNonNull(providers.get(name)).getClass();
    TypedProperties defaults = configuration(prototype(name));
    return new Offer<>(
        "moea:" + name,
        "An algorithm of MOEA Framework. It takes any of its properties.",
        "",
        List.of(provider),
        settings ->
            new MoeaAlgorithm(
                (properties, problem) -> make(name, properties, problem),
                properties(settings, defaults, List.of()),
                provider == DefaultAlgorithms.class));
  }

  /**
   * PAES and PESA2 are first made with 256 cells along each objective, whatever their properties
   * say.
   */
  private Algorithm make(String name, TypedProperties properties, Problem problem) {
    try {
      return factory.getAlgorithm(name, properties, problem);
    } catch (FrameworkException e) {
      if (name.matches("PAES|PESA2") && Bridge.explain(e).contains("overflow")) {
        throw new InputException(
            "its grid has too many cells to count in so many objectives. Use jmetal:"
                + name
                + " or another algorithm.");
      }
      throw e;
    }
  }

  @Override
  protected Offer<io.swarmgrid.api.Algorithm> adapt(Class<?> custom) {
    return new Offer<>(
        custom.getName(),
        "An algorithm for MOEA Framework.",
        "",
        List.of(custom),
        settings -> construct(custom, settings));
  }

  private static MoeaAlgorithm construct(Class<?> custom, OpenSettings settings) {
    Constructors constructors =
        new Constructors(custom, settings, argument -> argument.type() == Problem.class, Map.of());
    List<String> taken =
        constructors.chosenArguments().stream().map(Constructors.Argument::name).toList();
    Function<Problem, Algorithm> maker =
        problem -> (Algorithm) constructors.construct(argument -> problem);
    TypedProperties defaults;
    try {
      defaults = configuration(Optional.of(maker.apply(new ZDT1())));
    } catch (InputException e) {
      defaults = new TypedProperties(); // It may be for other variables than reals.
    }
    return new MoeaAlgorithm(
        (properties, problem) -> {
          Algorithm algorithm = maker.apply(problem);
          if (algorithm instanceof Configurable configurable) {
            configurable.applyConfiguration(properties);
          }
          return algorithm;
        },
        properties(settings, defaults, taken),
        false);
  }

  private static TypedProperties configuration(Optional<Algorithm> prototype) {
    return prototype.orElse(null) instanceof Configurable configurable
        ? configurable.getConfiguration()
        : new TypedProperties();
  }

  /**
   * Declares the properties that the algorithm has on reals, and then any other that the job gives,
   * since those depend on its operators. Whether all were read shows when it is made.
   */
  private static Map<String, String> properties(
      OpenSettings settings, TypedProperties defaults, List<String> taken) {
    Map<String, String> properties = new TreeMap<>();
    for (String key : defaults.keySet()) {
      if (!NOT_SET_BY_JOBS.contains(key) && !taken.contains(key)) {
        String example = exampleOf(defaults, key);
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
  private static synchronized String exampleOf(TypedProperties defaults, String key) {
    return defaults.getString(key);
  }
}
