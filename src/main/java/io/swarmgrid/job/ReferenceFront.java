package io.swarmgrid.job;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.front.PositionSample;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** What a problem's fronts are scored against. Its points are minimised. */
public sealed interface ReferenceFront extends Serializable {
  /** Returns a name that changes whenever the points do. */
  String id();

  /** Returns where the points come from, in words for a report. */
  String origin();

  /** Returns the points, which must not be changed. */
  double[][] points();

  /**
   * Returns the points whose ideal and nadir are the scale: its own, unless the problem fixes
   * those.
   */
  default double[][] scale() {
    return points();
  }

  /**
   * The true front of a built-in problem.
   *
   * @param parameters those that shape the front and differ from their defaults
   */
  record Generated(String problem, int objectives, SortedMap<String, String> parameters)
      implements ReferenceFront {
    private static final Map<Generated, FutureTask<double[][]>> MADE = new ConcurrentHashMap<>();

    /** Names the front of a problem with its default parameters. */
    public Generated(String problem, int objectives) {
      this(problem, objectives, new TreeMap<>());
    }

    /** Names the front of a built problem. */
    public static Generated of(ComponentSpec component, Benchmark problem) {
      SortedMap<String, String> shaping = new TreeMap<>(component.changed());
      shaping.keySet().retainAll(problem.frontParameters());
      return new Generated(component.name(), problem.objectives(), shaping);
    }

    @Override
    public String id() {
      return Identity.of(this);
    }

    @Override
    public String origin() {
      return (parameters.containsKey(PositionSample.PARAMETER) ? "an uneven sample of " : "")
          + (benchmark().partialFront()
              ? "the textbook curve, which is only part of the true front"
              : "the true front");
    }

    /** Generates the front once in each JVM; threads that need different fronts do not wait. */
    @Override
    public double[][] points() {
      FutureTask<double[][]> task =
          MADE.computeIfAbsent(
              this, key -> new FutureTask<>(() -> benchmark().trueFront().orElseThrow()));
      task.run();
      try {
        return task.get();
      } catch (InterruptedException | ExecutionException e) {
        throw new IllegalStateException("the front of " + problem + " was not generated", e);
      }
    }

    Benchmark benchmark() {
      Map<String, String> given = new HashMap<>(parameters);
      given.put("objectives", Integer.toString(objectives));
      return (Benchmark) Problems.CATALOG.get(problem).configure(given).instance();
    }
  }

  /** Points from a file, a plug-in or the runs themselves. */
  record Given(String id, String origin, double[][] points, double[][] scale)
      implements ReferenceFront {
    /** Keeps the non-dominated points, so that their order and repeats do not matter. */
    public static Given of(String origin, double[][] points) {
      double[][] front = Points.nondominated(points);
      return new Given("points:" + Digest.of(front), origin, front, front);
    }
  }

  /**
   * Stands for the non-dominated union of a problem's runs, until they are all stored.
   *
   * @param scale the ideal and the nadir, if the problem fixes them; otherwise empty
   */
  record Union(double[][] scale) implements ReferenceFront {
    public Union() {
      this(new double[0][]);
    }

    /** Returns the reference front, once the union is known. */
    public Given of(double[][] union) {
      Given plain = Given.of(origin(), union);
      return scale.length == 0
          ? plain
          : new Given(plain.id() + ":scale:" + Digest.of(scale), origin(), plain.points(), scale);
    }

    @Override
    public String id() {
      return "union";
    }

    @Override
    public String origin() {
      return "the non-dominated union of all runs"
          + (scale.length == 0 ? "" : ", scaled by a fixed ideal and nadir");
    }

    @Override
    public double[][] points() {
      return new double[0][];
    }
  }
}
