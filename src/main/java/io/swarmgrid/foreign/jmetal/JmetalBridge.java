package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.foreign.framework.Bridge;
import java.util.logging.Level;
import org.uma.jmetal.util.JMetalLogger;

/** jMetal's algorithms and problems. */
public final class JmetalBridge implements Bridge {
  private final JmetalAlgorithms algorithms;
  private final JmetalProblems problems;

  public JmetalBridge(ClassLoader jars) {
    PerThreadGenerator.install();
    // Some algorithms announce themselves, which in a grid is once a run.
    JMetalLogger.logger.setLevel(Level.WARNING);
    algorithms = new JmetalAlgorithms(jars);
    problems = new JmetalProblems(jars);
  }

  @Override
  public Kind<Algorithm> algorithms() {
    return algorithms;
  }

  @Override
  public Kind<Problem> problems() {
    return problems;
  }
}
