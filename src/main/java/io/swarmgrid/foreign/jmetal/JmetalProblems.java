package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.catalog.Entry;
import io.swarmgrid.foreign.framework.Bridge;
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
final class JmetalProblems implements Bridge.Kind<io.swarmgrid.api.Problem> {
  private static final String HOME = "org.uma.jmetal.problem.multiobjective.";

  private static final String REVERSED =
      "jMetal 6.6 takes its broken constraints for ones that hold. They are read as broken here.";

  /** By what their names start with, after {@link #HOME}. */
  private static final Map<String, String> DOUBTS =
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
    this.jars = jars;
  }

  /** None, if only jMetal's core is there. Those that change with time are left out. */
  private synchronized Map<String, Class<?>> classes() {
    if (classes == null) {
      Map<String, Class<?>> found = new TreeMap<>();
      try {
        Plugins.classesBeside(Class.forName(HOME + "Kursawe", false, jars), Problem.class).stream()
            .filter(
                type ->
                    type.getName().startsWith(HOME) && !DynamicProblem.class.isAssignableFrom(type))
            .forEach(type -> found.put(type.getSimpleName(), type));
      } catch (ClassNotFoundException e) {
        return Map.of();
      }
      classes = found;
    }
    return classes;
  }

  @Override
  public List<String> names() {
    return List.copyOf(classes().keySet());
  }

  @Override
  public Class<?> type() {
    return Problem.class;
  }

  @Override
  public Optional<Bridge.Offer<io.swarmgrid.api.Problem>> named(String typed) {
    return Spelling.match(typed, classes().keySet())
        .map(classes()::get)
        .map(type -> offer("jmetal:" + type.getSimpleName(), "A problem of jMetal.", type));
  }

  @Override
  public Bridge.Offer<io.swarmgrid.api.Problem> adapt(Class<?> own) {
    return offer(own.getName(), "A problem for jMetal.", own);
  }

  private static Bridge.Offer<io.swarmgrid.api.Problem> offer(
      String name, String summary, Class<?> type) {
    if (type.getName().equals(HOME + "re.RE91")) {
      throw new InputException(
          "jMetal's RE91 cannot be made repeatable: its noise is from an unseeded java.util.Random."
              + " Choose another problem.");
    }
    String doubt =
        DOUBTS.entrySet().stream()
            .filter(known -> type.getName().startsWith(HOME + known.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("");
    String below = type.getName().startsWith(HOME) ? type.getName().substring(HOME.length()) : "";
    return new Bridge.Offer<>(
        new Entry<>(
            name,
            summary,
            "",
            doubt,
            settings ->
                ReflectiveProblemFactory.make(
                    type, settings, maker -> JmetalProblem.of(below, maker, settings))),
        List.of(Problem.class, type));
  }
}
