package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Normalizer;
import io.swarmgrid.api.Archive;
import io.swarmgrid.api.Solution;
import java.util.List;

/** A search for one point of the front, in the real variables: what users see as a "scout". */
interface LocalSearch {
  /** Starts a search from the archive, with a normalizer that stays as it is. */
  void start(Normalizer normalizer, Archive leaders);

  /** Adds the next points to a batch. */
  void ask(List<Solution> batch);

  /** Takes that batch, evaluated, and returns whether the search goes on. */
  boolean tell(List<Solution> batch);
}
