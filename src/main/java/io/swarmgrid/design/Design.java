package io.swarmgrid.design;

import io.swarmgrid.analysis.NamedRow;
import io.swarmgrid.store.Rows;

/** A feasible point in its problem's own units and signs, and the run that found it. */
public record Design(double[] f, double[] x, double[] outputs, String algorithm, long seed) {
  static Design of(NamedRow row) {
    return new Design(
        Rows.doubles(row.get("f")),
        Rows.doubles(row.get("x")),
        Rows.doubles(row.get("outputs")),
        row.text("algorithm"),
        row.count("seed"));
  }
}
