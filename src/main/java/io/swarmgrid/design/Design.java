package io.swarmgrid.design;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.store.Rows;

/** A feasible point in its problem's own units and signs, and the run that found it. */
public record Design(double[] f, double[] x, String algorithm, long seed) {
  static Design of(NamedRow row) {
    return new Design(
        Rows.doubles(row.get("f")),
        Rows.doubles(row.get("x")),
        row.text("algorithm"),
        row.count("seed"));
  }

  /** Returns an objective, or after those a variable; NaN if an imported point lacks it. */
  public double value(int column) {
    if (column < f.length) {
      return f[column];
    }
    return column - f.length < x.length ? x[column - f.length] : Double.NaN;
  }
}
