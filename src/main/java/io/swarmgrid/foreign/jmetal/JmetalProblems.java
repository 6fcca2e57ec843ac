package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.foreign.framework.Provider;
import io.swarmgrid.foreign.framework.ReflectiveProblemFactory;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.DynamicProblem;
import org.uma.jmetal.problem.Problem;

/** jMetal's problems by the names of their classes, and users' classes. */
final class JmetalProblems extends Provider<io.swarmgrid.api.Problem> {
  private static final String PACKAGE = "org.uma.jmetal.problem.multiobjective.";

  private static final String REVERSED =
      "jMetal 6.6 takes its broken constraints for ones that hold. They are read as broken here.";

  /** By what their names start with, after {@link #PACKAGE}. */
  private static final Map<String, String> CAVEATS =
      Map.of(
          "cre.",
          REVERSED,
          "cec2021.RCM01",
          REVERSED,
          "cec2021.RCM02",
          REVERSED,
          "cec2021.RCM03",
          "In jMetal 6.6 no point within its bounds is feasible.",
          "cdtlz.",
          "Its constraints differ from the published ones.",
          "re.RE41",
          "It reaches values that the published front rules out.",
          "maf.MaF10",
          "It rounds an inner value to six places, which the published problem does not.",
          "cf.",
          "This is not the CF suite of CEC 2009. " + REVERSED);

  private final ClassLoader jars;
  private @Nullable Map<String, Class<?>> classes;

  JmetalProblems(ClassLoader jars) {
    super(Problem.class);
    this.jars = jars;
  }

  /** None, if only jMetal's core is there. Those that change with time are left out. */
  private synchronized Map<String, Class<?>> classes() {
    if (classes == null) {
      Map<String, Class<?>> found = new TreeMap<>();
      try {
        Plugins.classesBeside(Class.forName(PACKAGE + "Kursawe", false, jars), Problem.class)
            .stream()
            .filter(
                type ->
                    type.getName().startsWith(PACKAGE)
                        && !DynamicProblem.class.isAssignableFrom(type))
            .forEach(type -> found.put(type.getSimpleName(), type));
      } catch (ClassNotFoundException e) {
        return Map.of();
      }
      classes = found;
    }
    return classes;
  }

  @Override
  protected List<String> names() {
    return List.copyOf(classes().keySet());
  }

  @Override
  protected Optional<Offer<io.swarmgrid.api.Problem>> lookUp(String typed) {
    return Spelling.match(typed, classes().keySet())
        .map(classes()::get)
        .map(type -> offer("jmetal:" + type.getSimpleName(), "A problem of jMetal.", type));
  }

  @Override
  protected Offer<io.swarmgrid.api.Problem> adapt(Class<?> custom) {
    return offer(custom.getName(), "A problem for jMetal.", custom);
  }

  private static Offer<io.swarmgrid.api.Problem> offer(String name, String summary, Class<?> type) {
    String relativeName =
        type.getName().startsWith(PACKAGE) ? type.getName().substring(PACKAGE.length()) : "";
    if (relativeName.equals("re.RE91")) {
      throw new InputException(
          "jMetal's RE91 cannot be made repeatable: its noise is from an unseeded java.util.Random."
              + " Choose another problem.");
    }
    String caveat =
        CAVEATS.entrySet().stream()
            .filter(known -> relativeName.startsWith(known.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    return new Offer<>(
        name,
        summary,
        caveat,
        List.of(type),
        settings ->
            ReflectiveProblemFactory.make(
                type, settings, maker -> new JmetalProblem(relativeName, maker, settings)));
  }
}
