package io.swarmgrid.foreign.moea;

import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.foreign.framework.Adapter;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.foreign.framework.Constructors;
import io.swarmgrid.foreign.framework.ReflectiveProblemFactory;
import io.swarmgrid.foreign.framework.Scalars;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.CDTLZ.C1_DTLZ1;
import org.moeaframework.problem.Problem;

/** The problems that MOEA Framework's providers register, and users' classes. */
final class MoeaProblems implements Bridge.Kind<io.swarmgrid.api.Problem> {
  private final ProblemFactory factory;
  private final List<String> registered;
  private final Map<String, Optional<Bridge.Offer<io.swarmgrid.api.Problem>>> offers =
      new ConcurrentHashMap<>();

  MoeaProblems(ProblemFactory factory) {
    this.factory = factory;
    registered = List.copyOf(factory.getAllRegisteredProblems());
  }

  @Override
  public List<String> names() {
    return registered.stream()
        .filter(
            name ->
                specimen(name).filter(problem -> problem.getNumberOfObjectives() > 1).isPresent())
        .toList();
  }

  @Override
  public Class<?> type() {
    return Problem.class;
  }

  private Optional<Problem> specimen(String name) {
    try (Problem problem = factory.getProblem(name)) {
      return Optional.of(problem);
    } catch (ProviderNotFoundException e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new InputException("moea:" + name + " cannot be made: " + Adapter.explain(e));
    }
  }

  /** Case alone is passed over, since UF1_1 and UF11 are not one problem. */
  @Override
  public Optional<Bridge.Offer<io.swarmgrid.api.Problem>> named(String typed) {
    String name = registered.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    return offers.computeIfAbsent(
        name, key -> specimen(key).map(problem -> offer(key, problem.getClass())));
  }

  private Bridge.Offer<io.swarmgrid.api.Problem> offer(String name, Class<?> type) {
    return new Bridge.Offer<>(
        new Entry<>(
            "moea:" + name,
            "A problem of MOEA Framework.",
            "",
            doubt(type),
            settings -> make(name, type, (OpenSettings) settings)),
        List.of(Problem.class, type));
  }

  private static String doubt(Class<?> type) {
    return type == C1_DTLZ1.class
        ? "Its constraint leaves an objective out of the published sum."
        : "";
  }

  /** Its front is known only at the sizes that are registered. */
  private io.swarmgrid.api.Problem make(String name, Class<?> type, OpenSettings settings) {
    Set<String> parameters = Constructors.declareAll(type, settings);
    parameters.removeIf(parameter -> !settings.given(parameter));
    boolean onlyObjectives = parameters.equals(Set.of(Constructors.OBJECTIVES));
    if (parameters.isEmpty() || onlyObjectives) {
      String stated = Scalars.declare(settings, Constructors.OBJECTIVES, int.class, "");
      String sized =
          onlyObjectives && registered.contains(name + "_" + stated) ? name + "_" + stated : name;
      MoeaProblem problem =
          new MoeaProblem(() -> factory.getProblem(sized), () -> factory.getReferenceSet(sized));
      if (!onlyObjectives || stated.equals(Integer.toString(problem.objectives()))) {
        return ReflectiveProblemFactory.checked(problem, settings, "it does not scale.");
      }
    }
    return construct(type, settings);
  }

  private static io.swarmgrid.api.Problem construct(
      Class<?> type, io.swarmgrid.api.Settings settings) {
    return ReflectiveProblemFactory.make(
        type, settings, maker -> new MoeaProblem(maker, () -> null));
  }

  @Override
  public Bridge.Offer<io.swarmgrid.api.Problem> adapt(Class<?> own) {
    return new Bridge.Offer<>(
        new Entry<>(
            own.getName(),
            "A problem for MOEA Framework.",
            "",
            doubt(own),
            settings -> construct(own, settings)),
        List.of(Problem.class, own));
  }
}
