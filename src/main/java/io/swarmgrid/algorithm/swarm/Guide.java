package io.swarmgrid.algorithm.swarm;

import io.swarmgrid.algorithm.archive.LeaderArchive;
import io.swarmgrid.api.Solution;

/** Chooses the archive member that a particle flies towards. */
interface Guide extends Part {
  Solution leader(Particle particle, Flock flock);

  /** The least crowded of several different members drawn at random. */
  static Guide tournament(int size) {
    return (particle, flock) -> {
      LeaderArchive leaders = flock.leaders;
      int members = leaders.size();
      int winner = flock.random.nextInt(members);
      for (int round = 1; round < size && members > 1; round++) {
        int rival = flock.random.nextInt(members - 1);
        rival += rival >= winner ? 1 : 0;
        winner = leaders.crowding(rival) > leaders.crowding(winner) ? rival : winner;
      }
      return leaders.get(winner);
    };
  }
}
