package io.swarmgrid.problem.bbob;

import static io.swarmgrid.numeric.PortableMath.cosPi;
import static io.swarmgrid.numeric.PortableMath.powInt;
import static io.swarmgrid.numeric.PortableMath.sinPi;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.numeric.PortableMath;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance of one of the ten BBOB functions that the suite pairs. */
final class BaseFunction {
  /** In the suite's order, each with its number in BBOB. */
  enum Kind {
    SPHERE(1),
    ELLIPSOID(2),
    ATTRACTIVE_SECTOR(6),
    ROSENBROCK(8),
    SHARP_RIDGE(13),
    DIFFERENT_POWERS(14),
    RASTRIGIN(15),
    SCHAFFER(17),
    SCHWEFEL(20),
    GALLAGHER(21);

    private final int number;

    Kind(int number) {
      this.number = number;
    }
  }

  private static final double SCHWEFEL_OPTIMUM = 4.2096874633;
  private static final double SCHWEFEL_DEPTH = 418.9828872724339;
  private static final double[][] NONE = {};

  final double[] optimum;
  final double optimalValue;
  private final Kind kind;
  private final int size;
  private final double[] scales;

  /** R in the definitions. */
  private final double[][] rotation;

  /** What is applied last: the conditioning with the rotations around it. */
  private final double[][] conditioning;

  private final @Nullable GallagherPeaks peaks;
  private final double[] offset;
  private final double[] z;

  BaseFunction(Kind kind, int instance, int size) {
    long seed = kind.number + 10_000L * instance;
    this.kind = kind;
    this.size = size;
    offset = new double[size];
    z = new double[size];
    optimalValue = BbobRandom.optimalValue(seed);
    scales = Transforms.scales(size, kind == Kind.ELLIPSOID ? 1e6 : Math.sqrt(10));
    peaks = kind == Kind.GALLAGHER ? new GallagherPeaks(size, seed) : null;
    optimum =
        peaks != null
            ? peaks.optimum
            : switch (kind) {
              case ROSENBROCK ->
                  Arrays.stream(BbobRandom.optimum(size, seed)).map(x -> 0.75 * x).toArray();
              case SCHWEFEL ->
                  Arrays.stream(BbobRandom.uniform(size, seed))
                      .map(u -> (u < 0.5 ? -0.5 : 0.5) * SCHWEFEL_OPTIMUM)
                      .toArray();
              default -> BbobRandom.optimum(size, seed);
            };
    rotation =
        switch (kind) {
          case ATTRACTIVE_SECTOR, SHARP_RIDGE, DIFFERENT_POWERS, RASTRIGIN, SCHAFFER ->
              BbobRandom.rotation(size, seed + 1_000_000);
          default -> NONE;
        };
    conditioning =
        switch (kind) {
          case ATTRACTIVE_SECTOR, SHARP_RIDGE, RASTRIGIN ->
              Transforms.product(
                  rotation, Transforms.scaled(scales, BbobRandom.rotation(size, seed)));
          case SCHAFFER -> Transforms.scaled(scales, BbobRandom.rotation(size, seed));
          default -> NONE;
        };
  }

  double value(double[] x) {
    for (int i = 0; i < size; i++) {
      offset[i] = x[i] - optimum[i];
    }
    return optimalValue
        + switch (kind) {
          case SPHERE -> Points.dot(offset, offset);
          case ELLIPSOID -> ellipsoid();
          case ATTRACTIVE_SECTOR -> attractiveSector();
          case ROSENBROCK -> rosenbrock();
          case SHARP_RIDGE -> sharpRidge();
          case DIFFERENT_POWERS -> differentPowers();
          case RASTRIGIN -> rastrigin();
          case SCHAFFER -> schaffer() + 10 * Transforms.penalty(x, 5);
          case SCHWEFEL -> schwefel();
          case GALLAGHER -> Objects.requireNonNull(peaks).value(x);
        };
  }

  private double ellipsoid() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += scales[i] * powInt(Transforms.oscillate(offset[i]), 2);
    }
    return sum;
  }

  private double attractiveSector() {
    Transforms.apply(conditioning, offset, z);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += (z[i] * optimum[i] > 0 ? 1e4 : 1) * z[i] * z[i];
    }
    return PortableMath.pow(Transforms.oscillate(sum), 0.9);
  }

  private double rosenbrock() {
    double scale = Math.max(1, Math.sqrt(size) / 8);
    double sum = 0;
    for (int i = 0; i < size - 1; i++) {
      double here = scale * offset[i] + 1;
      sum += 100 * powInt(here * here - (scale * offset[i + 1] + 1), 2) + (here - 1) * (here - 1);
    }
    return sum;
  }

  private double sharpRidge() {
    double along = Transforms.apply(conditioning, offset, z)[0];
    z[0] = 0;
    return along * along + 100 * Math.sqrt(Points.dot(z, z));
  }

  private double differentPowers() {
    Transforms.apply(rotation, offset, z);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += PortableMath.pow(Math.abs(z[i]), 2 + 4.0 * i / (size - 1));
    }
    return Math.sqrt(sum);
  }

  private double rastrigin() {
    Transforms.apply(rotation, offset, z);
    for (int i = 0; i < size; i++) {
      z[i] = Transforms.oscillate(z[i]);
    }
    Transforms.makeAsymmetric(z, 0.2);
    double sum = 0;
    for (double value : Transforms.apply(conditioning, z, offset)) {
      sum += value * value + 10 * (1 - cosPi(2 * (value % 1)));
    }
    return sum;
  }

  private double schaffer() {
    Transforms.makeAsymmetric(Transforms.apply(rotation, offset, z), 0.5);
    double[] w = Transforms.apply(conditioning, z, offset);
    double sum = 0;
    for (int i = 0; i < size - 1; i++) {
      double square = w[i] * w[i] + w[i + 1] * w[i + 1];
      sum +=
          Math.sqrt(Math.sqrt(square))
              * (1 + powInt(sinPi(50 / Math.PI * PortableMath.pow(square, 0.1)), 2));
    }
    return powInt(sum / (size - 1), 2);
  }

  private double schwefel() {
    double sum = 0;
    double before = 0;
    for (int i = 0; i < size; i++) {
      double away = 2 * Math.signum(optimum[i]) * offset[i];
      z[i] = 100 * (scales[i] * (away + 0.25 * before) + SCHWEFEL_OPTIMUM);
      before = away;
      sum += z[i] * sinPi(Math.sqrt(Math.abs(z[i])) / Math.PI);
    }
    return 0.01 * (Transforms.penalty(z, 500) + SCHWEFEL_DEPTH - sum / size);
  }
}
