package io.swarmgrid.problem;

import io.swarmgrid.api.Problem;

/** A problem whose front has no construction, but whose ideal and nadir points are fixed. */
public interface FixedScale extends Problem {
  /** What an entry says of that. */
  String NOTE =
      "No front can be constructed. Objectives are scaled by a fixed ideal and nadir, so"
          + " hypervolumes compare between studies; distances are to the union of a job's runs, and"
          + " do not.";

  /** Returns the ideal point and the nadir point. */
  double[][] idealAndNadir();
}
