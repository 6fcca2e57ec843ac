package io.swarmgrid.algorithm.swarm;

/** Decides whether a particle's new position replaces its personal best. */
interface PersonalBestUpdate extends SwarmComponent {
  PersonalBestUpdate UNLESS_DOMINATED = particle -> !particle.best.dominates(particle.current);
  PersonalBestUpdate IF_DOMINATING = particle -> particle.current.dominates(particle.best);

  boolean replaces(Particle particle);
}
