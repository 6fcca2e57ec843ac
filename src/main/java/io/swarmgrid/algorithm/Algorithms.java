package io.swarmgrid.algorithm;

import io.swarmgrid.algorithm.auto.AutoSwarm;
import io.swarmgrid.algorithm.evolution.ContinuousFamily;
import io.swarmgrid.algorithm.evolution.GeneticFamily;
import io.swarmgrid.algorithm.evolution.Moead;
import io.swarmgrid.algorithm.swarm.ComposedSwarm;
import io.swarmgrid.algorithm.swarm.ConstrictedSwarms;
import io.swarmgrid.algorithm.swarm.HeterogeneousSwarms;
import io.swarmgrid.algorithm.swarm.InertiaSwarms;
import io.swarmgrid.algorithm.swarm.Mgpso;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Family;
import java.util.List;

/** The catalogue of algorithms. */
public final class Algorithms {
  /** A line for each family. */
  public static final List<Family<Algorithm>> FAMILIES =
      List.of(
          AutoSwarm.FAMILY,
          ConstrictedSwarms.FAMILY,
          HeterogeneousSwarms.FAMILY,
          Mgpso.FAMILY,
          InertiaSwarms.FAMILY,
          ComposedSwarm.FAMILY,
          GeneticFamily.FAMILY,
          Moead.FAMILY,
          ContinuousFamily.FAMILY,
          RandomSearch.FAMILY);

  /** Every built-in algorithm. */
  public static final Catalog<Entry<Algorithm>> CATALOG = Family.catalog("algorithm", FAMILIES);

  private Algorithms() {}
}
