package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.framework.FrameworkRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A run's problem as jMetal sees it. */
abstract class JmetalView<S extends Solution<?>> implements Problem<S>, SolutionListEvaluator<S> {
  private static final long serialVersionUID = 1L;

  final transient Run run;
  final transient FrameworkRun frameworkRun;
  private final int objectives;

  JmetalView(FrameworkRun frameworkRun) {
    this.frameworkRun = frameworkRun;
    run = frameworkRun.run();
    objectives = run.objectives();
  }

  static JmetalView<?> of(FrameworkRun frameworkRun) {
    return switch (frameworkRun.encoding()) {
      case REALS -> new JmetalEncodings.Reals(frameworkRun);
      case INTEGERS -> new JmetalEncodings.Integers(frameworkRun);
      case BITS -> new JmetalEncodings.Bits(frameworkRun);
      case PERMUTATION -> new JmetalEncodings.Permutations(frameworkRun);
    };
  }

  /** Returns this for an algorithm that only passes solutions between this and its operators. */
  @SuppressWarnings("unchecked")
  JmetalView<Solution<?>> erased() {
    return (JmetalView<Solution<?>>) this;
  }

  int budget() {
    return frameworkRun.budget();
  }

  @Override
  public int numberOfVariables() {
    return run.variables();
  }

  @Override
  public int numberOfObjectives() {
    return objectives;
  }

  @Override
  public int numberOfConstraints() {
    return run.constraints();
  }

  @Override
  public String name() {
    return "swarmgrid";
  }

  @Override
  public S evaluate(S solution) {
    return evaluate(List.of(solution), this).get(0);
  }

  @Override
  public List<S> evaluate(List<S> solutions, Problem<S> problem) {
    List<io.swarmgrid.api.Solution> points = new ArrayList<>(solutions.size());
    for (S solution : solutions) {
      var point = frameworkRun.newSolution();
      JmetalLayout.read(solution, point.x());
      points.add(point);
    }
    List<OptimiserAdapter.Reply> replies = frameworkRun.evaluate(points, false);
    for (int i = 0; i < replies.size(); i++) {
      OptimiserAdapter.Reply reply = replies.get(i);
      S solution = solutions.get(i);
      if (reply.x() != points.get(i).x()) {
        JmetalLayout.write(reply.x(), 0, solution);
      }
      System.arraycopy(reply.f(), 0, solution.objectives(), 0, reply.f().length);
      // Its constraints hold at zero or more.
      Arrays.setAll(solution.constraints(), c -> 0.0 - reply.g()[c]);
    }
    return solutions;
  }

  @Override
  public void shutdown() {}
}
