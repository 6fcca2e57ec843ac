package io.swarmgrid.foreign.framework;

import com.thoughtworks.paranamer.BytecodeReadingParanamer;
import com.thoughtworks.paranamer.CachingParanamer;
import com.thoughtworks.paranamer.Paranamer;
import io.swarmgrid.api.Settings;
import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.text.InputException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Calls a class's constructor with a job's parameters, matched by name. The names are in the class
 * file if it was compiled with {@code -g} or {@code -parameters}, and are otherwise arg0, arg1 and
 * so on.
 */
public final class Constructors {
  /** The problem's key that every job may state, whether or not a constructor takes it. */
  public static final String OBJECTIVES = "objectives";

  /** Every Spark brings this library. */
  private static final Paranamer NAMES = new CachingParanamer(new BytecodeReadingParanamer());

  private static final Map<String, String> SHORT_NAMES =
      Map.of(
          "numberOfObjectives",
          OBJECTIVES,
          "nobj",
          OBJECTIVES,
          "numberOfVariables",
          "variables",
          "nvar",
          "variables");

  /** One parameter of a constructor. */
  public record Argument(String name, Class<?> type, String declaredType) {}

  /** A constructor that can be called, with the names of the arguments that the job must give. */
  private record Candidate(
      Constructor<?> constructor, List<Argument> arguments, List<String> asked) {}

  private final Class<?> type;
  private final Settings settings;
  private final Map<String, String> values = new HashMap<>();
  private final List<Candidate> candidates = new ArrayList<>();

  /** Declares the parameters of a class whose arguments all come from the job. */
  public Constructors(Class<?> type, OpenSettings settings) {
    this(type, settings, argument -> false, Map.of());
  }

  /**
   * Declares the parameters of all the constructors.
   *
   * @param supplied the arguments that the caller has, so that the job need not give them
   * @param defaults those of some other arguments, by their names
   */
  public Constructors(
      Class<?> type,
      OpenSettings settings,
      Predicate<Argument> supplied,
      Map<String, String> defaults) {
    this.type = type;
    this.settings = settings;
    Constructor<?>[] all = type.getConstructors();
    Arrays.sort(all, Comparator.comparing(Constructor::toString));
    for (Constructor<?> constructor : all) {
      List<Argument> arguments = arguments(constructor);
      List<Argument> asked = arguments.stream().filter(supplied.negate()).toList();
      if (asked.stream().allMatch(argument -> Scalars.canHold(argument.type))) {
        candidates.add(
            new Candidate(constructor, arguments, asked.stream().map(Argument::name).toList()));
        for (Argument argument : asked) {
          String fallback = defaults.getOrDefault(argument.name, "");
          values.put(
              argument.name, Scalars.declare(settings, argument.name, argument.type, fallback));
        }
      }
    }
    values.values().removeIf(String::isEmpty);
  }

  /** Returns the names of the parameters that the job gives. */
  public Set<String> given() {
    return values.keySet().stream().filter(settings::given).collect(Collectors.toSet());
  }

  private List<Argument> arguments(Constructor<?> constructor) {
    java.lang.reflect.Parameter[] parameters = constructor.getParameters();
    String[] debugNames =
        parameters.length == 0 || parameters[0].isNamePresent()
            ? new String[0]
            : NAMES.lookupParameterNames(constructor, false);
    List<String> names =
        IntStream.range(0, parameters.length)
            .mapToObj(
                i ->
                    debugNames.length == parameters.length
                        ? debugNames[i]
                        : parameters[i].getName())
            .toList();
    boolean wfg = names.contains("k") && names.contains("l");
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      String name = names.get(i);
      String shorter =
          wfg && name.equalsIgnoreCase("m") ? OBJECTIVES : SHORT_NAMES.getOrDefault(name, name);
      arguments.add(
          new Argument(
              settings.given(name) ? name : shorter,
              parameters[i].getType(),
              parameters[i].getParameterizedType().getTypeName()));
    }
    return arguments;
  }

  /** Returns the constructor that takes the given parameters, or refuses them. */
  private Candidate chosen() {
    Set<String> given = new HashSet<>(given());
    return choose(given)
        .or(() -> given.remove(OBJECTIVES) ? choose(given) : Optional.empty())
        .orElseThrow(() -> settings.refuse("name", cure()));
  }

  /** Of those that fit, the best has the most supplied arguments, and then the fewest others. */
  private Optional<Candidate> choose(Set<String> given) {
    return candidates.stream()
        .filter(each -> each.asked.containsAll(given) && values.keySet().containsAll(each.asked))
        .min(
            Comparator.<Candidate>comparingInt(each -> each.asked.size() - each.arguments.size())
                .thenComparingInt(each -> each.asked.size()));
  }

  /** Returns a sentence on the parameters that it can be given. */
  public String cure() {
    return candidates.isEmpty()
        ? "it has no public constructor that takes only numbers, words and what Swarmgrid supplies."
            + " Write a subclass that has one."
        : "give the parameters of one of its constructors: "
            + candidates.stream()
                .map(each -> "(" + String.join(", ", each.asked) + ")")
                .distinct()
                .collect(Collectors.joining(" or "))
            + ".";
  }

  /** Returns the arguments of the constructor that takes the given parameters. */
  public List<Argument> chosenArguments() {
    return chosen().arguments;
  }

  /** Makes an instance, or throws an {@link InputException}. */
  public Object construct(Function<Argument, Object> supply) {
    Candidate chosen = chosen();
    Function<Argument, Object> valueOf =
        argument ->
            chosen.asked.contains(argument.name)
                ? Scalars.value(Objects.requireNonNull(values.get(argument.name)), argument.type)
                : supply.apply(argument);
    try {
      return chosen.constructor.newInstance(chosen.arguments.stream().map(valueOf).toArray());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw new InputException(
          "the constructor of " + type.getName() + " failed: " + Bridge.explain(e));
    } catch (ReflectiveOperationException e) {
      throw new InputException(type.getName() + " must be a public class that is not abstract.");
    }
  }
}
