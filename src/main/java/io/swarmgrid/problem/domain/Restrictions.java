package io.swarmgrid.problem.domain;

import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Variable;
import io.swarmgrid.numeric.Points;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What makes a point of a domain a design: its variables that do not apply have their least values,
 * and it meets the linear constraints. A point is always turned into the same design, and a design
 * into itself.
 */
public final class Restrictions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A repair may change which variables apply, and is then made again. */
  private static final int MAX_REPAIRS = 4;

  private static final int MAX_DRAWS = 200;
  private static final int MAX_ENUMERATED = 200_000;
  private static final int MAX_ENUMERATED_VARIABLES = 100;

  private final Domain domain;
  private final List<Condition> conditions;
  private final List<LinearConstraint> constraints;
  private final Projection projection;

  /** The design that stands in for a point which cannot be repaired; null if none was found. */
  private final double @Nullable [] fallback;

  /** Takes the conditions in the order of their variables. */
  public Restrictions(
      Domain domain, List<Condition> conditions, List<LinearConstraint> constraints) {
    this.domain = domain;
    this.conditions = conditions;
    this.constraints = constraints;
    projection = new Projection(domain, constraints);
    fallback = constraints.isEmpty() ? null : findDesign();
  }

  /** Returns those of a problem, which has none unless it says so. */
  public static Restrictions of(Problem problem, Domain domain) {
    return problem instanceof Restricted own
        ? own.restrictions()
        : new Restrictions(domain, List.of(), List.of());
  }

  private double @Nullable [] findDesign() {
    RandomStream random = new RandomStream(1);
    double[] x = new double[domain.size()];
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      if (domain.isPlain()) {
        Arrays.setAll(x, i -> random.uniform(domain.lower()[i], domain.upper()[i]));
      } else {
        new RealEncoding(domain).draw(x, random);
      }
      if (tryRepair(x)) {
        return x;
      }
    }
    return null;
  }

  public List<Condition> conditions() {
    return conditions;
  }

  public List<LinearConstraint> constraints() {
    return constraints;
  }

  public boolean isEmpty() {
    return conditions.isEmpty() && constraints.isEmpty();
  }

  /**
   * Returns whether some design is known to meet the constraints. Nothing else works without one.
   */
  public boolean isSatisfiable() {
    return constraints.isEmpty() || fallback != null;
  }

  /**
   * Moves a legal point so that it meets the constraints, and returns its design. The point keeps
   * its values of the variables that do not apply, since a search may yet need them.
   */
  public double[] apply(double[] x) {
    if (!constraints.isEmpty() && !tryRepair(x)) {
      System.arraycopy(Objects.requireNonNull(fallback), 0, x, 0, x.length);
    }
    return withoutIdle(x);
  }

  private boolean tryRepair(double[] x) {
    for (int round = 0; ; round++) {
      double[] design = x.clone();
      BitSet idle = resetIdle(design);
      if (projection.holds(design)) {
        return true;
      }
      boolean[] fixed = new boolean[projection.indices.length];
      IntStream.range(0, fixed.length).forEach(k -> fixed[k] = idle.get(projection.indices[k]));
      double[] repaired =
          round == MAX_REPAIRS
              ? null
              : new Dive(domain, projection, fixed, Points.hash(design)).from(design);
      if (repaired == null) {
        return false;
      }
      Arrays.stream(projection.indices)
          .filter(i -> !idle.get(i))
          .forEach(i -> x[i] = repaired[i] + 0.0);
    }
  }

  /**
   * Returns a point with the least values for the variables that do not apply; itself if all must.
   */
  public double[] withoutIdle(double[] x) {
    double[] design = conditions.isEmpty() ? x : x.clone();
    resetIdle(design);
    return design;
  }

  /** Returns where the variables start that do not apply. None does that depends on such a one. */
  private BitSet resetIdle(double[] x) {
    BitSet idle = new BitSet();
    for (Condition condition : conditions) {
      if (idle.get(condition.on()) || !condition.isMetBy(x)) {
        int first = condition.index();
        idle.set(first);
        for (int place = 0; place < domain.at(first).size(); place++) {
          x[first + place] = domain.lower()[first] + place;
        }
      }
    }
    return idle;
  }

  /** Returns the name of the first constraint that a design breaks. */
  public Optional<String> broken(double[] design) {
    return constraints.stream()
        .filter(constraint -> !constraint.holds(design, domain))
        .map(LinearConstraint::name)
        .findFirst();
  }

  /** Returns how many designs there are; infinity if they have no end, or are too many to count. */
  public double count() {
    int[] deciding =
        IntStream.concat(
                Arrays.stream(projection.indices), conditions.stream().mapToInt(Condition::on))
            .distinct()
            .sorted()
            .toArray();
    double combinations =
        Arrays.stream(deciding).mapToDouble(this::values).reduce(1, (a, b) -> a * b);
    if (combinations * Math.max(1, domain.size() / MAX_ENUMERATED_VARIABLES) > MAX_ENUMERATED) {
      return Double.POSITIVE_INFINITY;
    }
    double count = 0;
    for (int combination = 0; combination < combinations; combination++) {
      double[] x = domain.lower().clone();
      int rest = combination;
      for (int i : deciding) {
        int position = rest % (int) values(i);
        rest /= (int) values(i);
        x[i] =
            domain.type(i) == Variable.Type.NUMBERS
                ? domain.at(i).listedNumbers().get(position)
                : x[i] + position;
      }
      double[] design = x.clone();
      BitSet idle = resetIdle(design);
      if (Arrays.stream(deciding).allMatch(i -> design[i] == x[i]) && projection.holds(design)) {
        double others = 1;
        for (int i = 0;
            i < x.length;
            i += domain.type(i) == Variable.Type.PERMUTATION ? domain.at(i).size() : 1) {
          others *= idle.get(i) || Arrays.binarySearch(deciding, i) >= 0 ? 1 : values(i);
        }
        count += others;
      }
    }
    return count;
  }

  private double values(int index) {
    double range = domain.upper()[index] - domain.lower()[index];
    return switch (domain.type(index)) {
      case REAL -> range > 0 ? Double.POSITIVE_INFINITY : 1;
      case NUMBERS -> domain.at(index).listedNumbers().size();
      case PERMUTATION ->
          IntStream.rangeClosed(1, domain.at(index).size())
              .asDoubleStream()
              .reduce(1, (a, b) -> a * b);
      case INTEGER, BINARY, WORDS -> range + 1;
    };
  }
}
