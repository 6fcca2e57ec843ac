package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.api.Run;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.framework.Encoding;
import io.swarmgrid.foreign.framework.FrameworkRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** A run's problem as jMetal sees it, with the operators that suit its variables. */
abstract class JmetalView<S extends Solution<?>> implements Problem<S>, SolutionListEvaluator<S> {
  private static final long serialVersionUID = 1L;

  final transient Run run;
  private final transient FrameworkRun search;
  private final int objectives;

  JmetalView(FrameworkRun search) {
    this.search = search;
    run = search.run();
    objectives = run.objectives();
  }

  static JmetalView<?> of(FrameworkRun search, Encoding coding) {
    return switch (coding) {
      case REALS -> new JmetalEncodings.Reals(search);
      case INTEGERS -> new JmetalEncodings.Integers(search);
      case BITS -> new JmetalEncodings.Bits(search);
      case PERMUTATION -> new JmetalEncodings.Orders(search);
    };
  }

  abstract CrossoverOperator<S> crossover(double probability, double index);

  abstract MutationOperator<S> mutation(OptionalDouble probability, double index);

  /** Returns this for an algorithm that only passes solutions between this and its operators. */
  @SuppressWarnings("unchecked")
  JmetalView<Solution<?>> erased() {
    return (JmetalView<Solution<?>>) this;
  }

  int budget() {
    return search.budget();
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
      var point = search.blank();
      JmetalLayout.read(solution, point.x());
      points.add(point);
    }
    List<OptimiserAdapter.Reply> replies = search.evaluate(points, false);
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
