package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.foreign.framework.FrameworkRun;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.problem.binaryproblem.BinaryProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.problem.permutationproblem.PermutationProblem;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** The view for each encoding. */
final class JmetalEncodings {
  private JmetalEncodings() {}

  static final class Reals extends JmetalView<DoubleSolution> implements DoubleProblem {
    private static final long serialVersionUID = 1L;
    private final List<Bounds<Double>> bounds;

    Reals(FrameworkRun frameworkRun) {
      super(frameworkRun);
      bounds =
          IntStream.range(0, run.variables())
              .mapToObj(i -> Bounds.create(run.lower(i), run.upper(i)))
              .toList();
    }

    @Override
    public List<Bounds<Double>> variableBounds() {
      return bounds;
    }

    @Override
    public DoubleSolution createSolution() {
      return new DefaultDoubleSolution(bounds, run.objectives(), run.constraints());
    }
  }

  static final class Integers extends JmetalView<IntegerSolution> implements IntegerProblem {
    private static final long serialVersionUID = 1L;
    private final List<Bounds<Integer>> bounds;

    Integers(FrameworkRun frameworkRun) {
      super(frameworkRun);
      bounds =
          IntStream.range(0, run.variables())
              .mapToObj(i -> Bounds.create((int) run.lower(i), (int) run.upper(i)))
              .toList();
    }

    @Override
    public List<Bounds<Integer>> variableBounds() {
      return bounds;
    }

    @Override
    public IntegerSolution createSolution() {
      return new DefaultIntegerSolution(bounds, run.objectives(), run.constraints());
    }
  }

  static final class Bits extends JmetalView<BinarySolution> implements BinaryProblem {
    private static final long serialVersionUID = 1L;

    Bits(FrameworkRun frameworkRun) {
      super(frameworkRun);
    }

    @Override
    public int numberOfVariables() {
      return 1;
    }

    @Override
    public List<Integer> numberOfBitsPerVariable() {
      return List.of(run.variables());
    }

    @Override
    public int totalNumberOfBits() {
      return run.variables();
    }

    @Override
    public BinarySolution createSolution() {
      return new DefaultBinarySolution(
          numberOfBitsPerVariable(), run.objectives(), run.constraints());
    }
  }

  static final class Permutations extends JmetalView<PermutationSolution<Integer>>
      implements PermutationProblem<PermutationSolution<Integer>> {
    private static final long serialVersionUID = 1L;

    Permutations(FrameworkRun frameworkRun) {
      super(frameworkRun);
    }

    @Override
    public int length() {
      return run.variables();
    }

    /** Its constructor shuffles with a generator that no seed reaches, so that is done again. */
    @Override
    public PermutationSolution<Integer> createSolution() {
      PermutationSolution<Integer> solution =
          new IntegerPermutationSolution(length(), run.objectives(), run.constraints());
      for (int i = 0; i < length(); i++) {
        solution.variables().set(i, i);
        Collections.swap(solution.variables(), i, JMetalRandom.getInstance().nextInt(0, i));
      }
      return solution;
    }
  }
}
