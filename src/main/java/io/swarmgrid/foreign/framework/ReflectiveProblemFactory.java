package io.swarmgrid.foreign.framework;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.OpenSettings;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes a framework's problem by its constructors. */
public final class ReflectiveProblemFactory {
  private ReflectiveProblemFactory() {}

  /**
   * Returns the adapted problem, if it has the objectives that the job states.
   *
   * @param adapting calls what makes the framework's problem, and wraps that
   */
  public static Problem make(
      Class<?> type, OpenSettings settings, Function<Supplier<Object>, Problem> adapting) {
    Constructors constructors = new Constructors(type, settings);
    Problem problem = adapting.apply(() -> constructors.construct(argument -> argument));
    return checked(problem, settings, constructors.cure());
  }

  /** Refuses a problem with other objectives than the job states. */
  public static Problem checked(Problem problem, OpenSettings settings, String cure) {
    String stated = Scalars.declare(settings, Constructors.OBJECTIVES, int.class, "");
    if (!stated.isEmpty() && Integer.parseInt(stated) != problem.objectives()) {
      throw settings.refuse(
          Constructors.OBJECTIVES,
          "it has %s objectives, not %s; %s".formatted(problem.objectives(), stated, cure));
    }
    return problem;
  }
}
