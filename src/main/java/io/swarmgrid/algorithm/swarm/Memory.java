package io.swarmgrid.algorithm.swarm;

/** Decides whether a particle's new position replaces its personal best. */
interface Memory extends Part {
  Memory UNLESS_DOMINATED = particle -> !particle.best.dominates(particle.now);
  Memory IF_DOMINATING = particle -> particle.now.dominates(particle.best);

  boolean replaces(Particle particle);
}
