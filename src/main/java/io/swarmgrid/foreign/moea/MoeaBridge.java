package io.swarmgrid.foreign.moea;

import io.swarmgrid.foreign.framework.Bridge;
import org.moeaframework.core.spi.OperatorFactory;

/** The entry to the adapter of MOEA Framework. */
public final class MoeaBridge {
  private MoeaBridge() {}

  /** Its factories must not look for their providers side by side, so they do so now. */
  public static Bridge open(ClassLoader unused) {
    OperatorFactory.getInstance().forEach(provider -> {});
    return new Bridge(new MoeaAlgorithms(), new MoeaProblems());
  }
}
