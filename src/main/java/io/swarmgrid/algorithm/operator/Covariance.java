package io.swarmgrid.algorithm.operator;

import java.util.Arrays;

/** A covariance matrix, kept as its Cholesky factor so that no step needs a decomposition. */
public final class Covariance {
  /** Column i, from the diagonal down. */
  private final double[][] factor;

  /** Makes the identity. */
  public Covariance(int size) {
    factor = new double[size][size];
    reset();
  }

  /** Becomes the identity. */
  public void reset() {
    for (int i = 0; i < factor.length; i++) {
      Arrays.fill(factor[i], 0);
      factor[i][i] = 1;
    }
  }

  /** Overwrites a vector with a normal draw. */
  public void draw(double[] into, GaussianSampler gaussian) {
    Arrays.fill(into, 0);
    for (int column = 0; column < into.length; column++) {
      double normal = gaussian.next();
      double[] values = factor[column];
      for (int i = column; i < into.length; i++) {
        into[i] += normal * values[i];
      }
    }
  }

  /** Overwrites a draw with the standard normal numbers that give it. */
  public void whiten(double[] v) {
    for (int column = 0; column < v.length; column++) {
      double[] values = factor[column];
      v[column] = values[column] == 0 ? 0 : v[column] / values[column];
      for (int i = column + 1; i < v.length; i++) {
        v[i] -= v[column] * values[i];
      }
    }
  }

  /**
   * Becomes s^2 C + v v' for a covariance C, which may be this one, by a plane rotation for each
   * column. It uses up v.
   */
  public void update(Covariance from, double s, double[] v) {
    for (int column = 0; column < v.length; column++) {
      double[] old = from.factor[column];
      double[] updated = factor[column];
      double length = Math.sqrt(s * s * old[column] * old[column] + v[column] * v[column]);
      double cosine = length == 0 ? 1 : s * old[column] / length;
      double sine = length == 0 ? 0 : v[column] / length;
      for (int i = column; i < v.length; i++) {
        double before = old[i];
        updated[i] = cosine * s * before + sine * v[i];
        v[i] = cosine * v[i] - sine * s * before;
      }
    }
  }
}
