package io.swarmgrid.problem.domain;

/** A problem in which not every point of the domain is a design of its own. */
public interface Restricted {
  Restrictions restrictions();
}
