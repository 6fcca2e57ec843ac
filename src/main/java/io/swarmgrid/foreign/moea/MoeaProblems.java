package io.swarmgrid.foreign.moea;

import io.swarmgrid.catalog.OpenSettings;
import io.swarmgrid.foreign.framework.Bridge;
import io.swarmgrid.foreign.framework.Constructors;
import io.swarmgrid.foreign.framework.Provider;
import io.swarmgrid.foreign.framework.ReflectiveProblemFactory;
import io.swarmgrid.foreign.framework.Scalars;
import io.swarmgrid.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.CDTLZ.C1_DTLZ1;
import org.moeaframework.problem.Problem;

/** The problems that MOEA Framework's providers register, and users' classes. */
final class MoeaProblems extends Provider<io.swarmgrid.api.Problem> {
  private final ProblemFactory factory = ProblemFactory.getInstance();
  private final List<String> registered = List.copyOf(factory.getAllRegisteredProblems());

  MoeaProblems() {
    super(Problem.class);
  }

  @Override
  protected List<String> names() {
    return registered.stream()
        .filter(
            name ->
                prototype(name).filter(problem -> problem.getNumberOfObjectives() > 1).isPresent())
        .toList();
  }

  private Optional<Problem> prototype(String name) {
    try (Problem problem = factory.getProblem(name)) {
      return Optional.of(problem);
    } catch (ProviderNotFoundException e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new InputException("moea:" + name + " cannot be made: " + Bridge.explain(e));
    }
  }

  /** Only case is ignored, since UF1_1 and UF11 are not one problem. */
  @Override
  protected Optional<Offer<io.swarmgrid.api.Problem>> lookUp(String typed) {
    String name = registered.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
    return prototype(name).map(problem -> offer(name, problem.getClass()));
  }

  private Offer<io.swarmgrid.api.Problem> offer(String name, Class<?> type) {
    return new Offer<>(
        "moea:" + name,
        "A problem of MOEA Framework.",
        caveat(type),
        List.of(type),
        settings -> make(name, type, settings));
  }

  private static String caveat(Class<?> type) {
    return type == C1_DTLZ1.class
        ? "Its constraint leaves an objective out of the published sum."
        : "";
  }

  /** Its front is known only at the sizes that are registered. */
  private io.swarmgrid.api.Problem make(String name, Class<?> type, OpenSettings settings) {
    Set<String> parameters = new Constructors(type, settings).given();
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

  private static io.swarmgrid.api.Problem construct(Class<?> type, OpenSettings settings) {
    return ReflectiveProblemFactory.make(
        type, settings, maker -> new MoeaProblem(maker, () -> null));
  }

  @Override
  protected Offer<io.swarmgrid.api.Problem> adapt(Class<?> custom) {
    return new Offer<>(
        custom.getName(),
        "A problem for MOEA Framework.",
        caveat(custom),
        List.of(custom),
        settings -> construct(custom, settings));
  }
}
