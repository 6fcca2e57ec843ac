package io.swarmgrid.foreign.moea;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.foreign.framework.Bridge;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.OperatorFactory;
import org.moeaframework.core.spi.ProblemFactory;

/** MOEA Framework's algorithms and problems. */
public final class MoeaBridge implements Bridge {
  private final MoeaAlgorithms algorithms;
  private final MoeaProblems problems;

  /** Its factories must not look for their providers side by side, so they do so now. */
  public MoeaBridge(ClassLoader unused) {
    OperatorFactory.getInstance().forEach(provider -> {});
    algorithms = new MoeaAlgorithms(AlgorithmFactory.getInstance());
    problems = new MoeaProblems(ProblemFactory.getInstance());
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
