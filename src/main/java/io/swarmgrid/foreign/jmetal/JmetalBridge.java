package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.foreign.framework.Bridge;
import java.util.logging.Level;
import org.uma.jmetal.util.JMetalLogger;

/** The entry to the adapter of jMetal. */
public final class JmetalBridge {
  private JmetalBridge() {}

  public static Bridge open(ClassLoader jars) {
    PerThreadGenerator.install();
    // Some algorithms announce themselves, which in a grid is once a run.
    JMetalLogger.logger.setLevel(Level.WARNING);
    return new Bridge(new JmetalAlgorithms(jars), new JmetalProblems(jars));
  }
}
