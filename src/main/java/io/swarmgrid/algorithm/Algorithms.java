package io.swarmgrid.algorithm;

import io.swarmgrid.algorithm.evolution.Generational;
import io.swarmgrid.algorithm.evolution.Moead;
import io.swarmgrid.algorithm.swarm.ComposedSwarm;
import io.swarmgrid.algorithm.swarm.ConstrictedSwarms;
import io.swarmgrid.algorithm.swarm.HeterogeneousSwarms;
import io.swarmgrid.algorithm.swarm.InertiaSwarms;
import io.swarmgrid.algorithm.swarm.MultiGuide;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.catalog.Catalog;
import io.swarmgrid.catalog.Entry;
import java.util.List;
import java.util.Map;

/** The catalogue of algorithms. */
public final class Algorithms {
  private static final String FCPSO_PAPER =
      "Bhattacharya, Saha and Nagaraj, Fairly Constricted Multi-Objective Particle Swarm"
          + " Optimization";
  private static final String MIXED_PAPER =
      "Jančauskas, Heterogeneous Multi-Objective Particle Swarm Optimiser with a Spread Particle";
  private static final String GUIDE_PAPER =
      "Boshoff, Multi-Modal Multi-Guide Particle Swarm Optimization for Solving Multi-Objective"
          + " Optimization Problems";
  private static final String AS_SMPSO =
      "Otherwise as smpso. Beta is drawn once per particle and step, and no draw is rounded.";
  private static final String AS_SIGMA = "Otherwise as sigma-pso.";

  /** Every built-in algorithm. */
  public static final Catalog<Entry<Algorithm>> CATALOG =
      new Catalog<>(
          "algorithm",
          List.of(
              new Entry<>(
                  "smpso",
                  "A constricted swarm with a speed limit and a crowding archive.",
                  "Nebro and others, SMPSO: A New PSO-based Metaheuristic for Multi-objective"
                      + " Optimization, 2009",
                  "Particles start at rest. r1, r2, c1 and c2 are drawn once per particle and step."
                      + " The constriction factor keeps its negative sign. Speed is limited to half"
                      + " the range; a bound clips the position and negates the velocity. The"
                      + " leader wins a binary tournament on crowding distance, and the personal"
                      + " best is replaced unless it dominates. The archive rejects duplicates and"
                      + " recomputes crowding for each eviction; of equally crowded members the"
                      + " newest goes.",
                  ConstrictedSwarms::smpso),
              new Entry<>(
                  "em-smpso",
                  "SMPSO with exponentially averaged momentum, at any unfairness.",
                  FCPSO_PAPER,
                  AS_SMPSO,
                  ConstrictedSwarms::emSmpso),
              new Entry<>(
                  "fcpso",
                  "EM-SMPSO with c from 1 to 1.7336, which is fairly constricted.",
                  FCPSO_PAPER,
                  AS_SMPSO,
                  ConstrictedSwarms::fcpso),
              new Entry<>(
                  "sigma-pso",
                  "Particles follow the archive member with the nearest sigma value.",
                  MIXED_PAPER,
                  "Follows line 10 of Algorithm 1, since equation 4 has its signs reversed. r1 and"
                      + " r2 are drawn per variable, every variable may get a Gaussian mutation,"
                      + " and a bound clips the position and keeps the velocity. Sigma in M"
                      + " objectives is the vector of pairwise differences of squares. The personal"
                      + " best is replaced by a point that dominates it.",
                  HeterogeneousSwarms::sigma),
              new Entry<>(
                  "closest-pso",
                  "Particles follow the archive member that is nearest in objective space.",
                  MIXED_PAPER,
                  AS_SIGMA,
                  HeterogeneousSwarms::closest),
              new Entry<>(
                  "spread-pso",
                  "Particles follow the least crowded archive member.",
                  MIXED_PAPER,
                  "The leader has the largest box between its neighbours; the paper's \"lowest"
                      + " score\" does not give its results. The personal best is replaced unless"
                      + " it dominates. "
                      + AS_SIGMA,
                  HeterogeneousSwarms::spread),
              new Entry<>(
                  "heterogeneous-pso",
                  "Sigma, closest and spread particles; one that stagnates starts again as another"
                      + " kind.",
                  MIXED_PAPER,
                  "A restart draws a new uniform position, forgets the personal best, and costs one"
                      + " evaluation. "
                      + AS_SIGMA,
                  HeterogeneousSwarms::mixed),
              new Entry<>(
                  "mgpso",
                  "A sub-swarm for each objective, joined by an archive guide.",
                  GUIDE_PAPER,
                  "The inertia and c1 to c3 are drawn once per run, r1 to r3 per variable, and each"
                      + " particle's lambda once, until the stability condition holds. Ranges that"
                      + " no lambda makes stable are refused. A neighbourhood is the whole"
                      + " sub-swarm. Bounds are as in smpso, since with clip half the runs on ZDT2"
                      + " collapse onto one point. A full archive drops its most crowded point,"
                      + " which may be the newcomer.",
                  MultiGuide::mgpso),
              new Entry<>(
                  "speciation-mgpso",
                  "MGPSO whose particles follow the best of their species.",
                  GUIDE_PAPER,
                  "Species form anew each step within each sub-swarm, from personal bests taken"
                      + " best first; one within reach of no seed becomes a seed. Otherwise as"
                      + " mgpso.",
                  MultiGuide::speciation),
              new Entry<>(
                  "omopso",
                  "A swarm with crowded leaders, two mutations and an epsilon-box archive.",
                  "Sierra and Coello, Improving PSO-Based Multi-objective Optimization Using"
                      + " Crowding, Mutation and Epsilon-Dominance, 2005",
                  "No constriction or speed limit; bounds, leaders and memory as in smpso. The"
                      + " non-uniform mutation decays over the whole budget. The uniform step is"
                      + " not scaled by the range, as in jMetal and MOEA Framework. Every evaluated"
                      + " point is offered to the epsilon-box archive, which may hold thousands in"
                      + " many objectives.",
                  InertiaSwarms::omopso),
              new Entry<>(
                  "aiw-mopso",
                  "OMOPSO with an adaptive inertia weight and a search box that grows from the"
                      + " centre.",
                  "Pang and Ng, Improved Efficiency of MOPSO with Adaptive Inertia Weight and"
                      + " Dynamic Search Space, 2018",
                  "The inertia is 0.9 - 0.4 p, where p is the share of personal bests that a leader"
                      + " dominates. The confined half is put at the centre before its first"
                      + " evaluation, and mutates within its own box. Otherwise as omopso.",
                  InertiaSwarms::aiwMopso),
              new Entry<>(
                  "swarm",
                  "A swarm whose parts the job names.",
                  "The parts of the swarms above, and more of Swarmgrid's own",
                  "With every default it is smpso. The parameters of a part that is not chosen have"
                      + " no effect.",
                  ComposedSwarm::of),
              new Entry<>(
                  "tuned-swarm",
                  "The swarm to pick without thinking: 21 particles that fly or jump, and a"
                      + " hypervolume archive.",
                  "Made by swarmgrid tune from jobs/tuning/tuned-swarm.yaml",
                  "One configuration of swarm, tuned at 25,000 evaluations and 2 to 5 objectives."
                      + " It adapts its choice of moves to their success, and knows nothing of a"
                      + " problem's name or front.",
                  ComposedSwarm::tuned),
              new Entry<>(
                  "nsga2",
                  "A genetic algorithm that selects by front and crowding distance.",
                  "Deb, Pratap, Agarwal and Meyarivan, A Fast and Elitist Multiobjective Genetic"
                      + " Algorithm: NSGA-II, 2002",
                  "Binary tournaments, simulated binary crossover and polynomial mutation. A last"
                      + " generation is cut short to fit the budget.",
                  Generational::nsga2),
              new Entry<>(
                  "nsga3",
                  "A genetic algorithm that selects by front and reference direction.",
                  "Deb and Jain, An Evolutionary Many-Objective Optimization Algorithm Using"
                      + " Reference-Point-Based Nondominated Sorting Approach, 2014",
                  "The directions are the finest Das-Dennis lattice that fits the population, with"
                      + " an inner layer in many objectives. Where the extreme points span no"
                      + " plane, the worst values among the sorted fronts scale the objectives.",
                  Generational::nsga3),
              new Entry<>(
                  "moead",
                  "Differential evolution on one Tchebycheff subproblem per direction.",
                  "Li and Zhang, Multiobjective Optimization Problems With Complicated Pareto Sets,"
                      + " MOEA/D and NSGA-II, 2009",
                  "One member for each direction of nsga3, so there may be fewer than"
                      + " population-size. The Tchebycheff distance divides by the direction, and"
                      + " objectives are in their own units unless normalize is set. The default CR"
                      + " is MOEA Framework's 0.1, on a random base vector; the paper's is 1, at"
                      + " which the member itself is the base.",
                  Moead::new),
              new Entry<>(
                  "ibea",
                  "A genetic algorithm that selects by a pairwise quality indicator.",
                  "Zitzler and Künzli, Indicator-Based Selection in Multiobjective Search, 2004",
                  "The adaptive form: objectives and indicator values are rescaled in each"
                      + " generation, with the hypervolume's reference at 2. The most infeasible"
                      + " member goes first.",
                  Generational::ibea),
              new Entry<>(
                  "random-search",
                  "Uniform samples into a crowding archive.",
                  "The usual floor of a comparison",
                  RandomSearch::new)),
          Entry::name,
          Map.of("nsga-ii", "nsga2", "nsga-iii", "nsga3", "random", "random-search"));

  private Algorithms() {}
}
