package io.swarmgrid.algorithm.auto;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.stream.IntStream;

/** Particles that share their finds. Kinds of team differ in what they make of the constraints. */
abstract class Team {
  private static final int NEIGHBOURS = 12;

  /** A range is at least this share of how far the personal bests lie from the ideal. */
  private static final double LEAST_RANGE = 0.01;

  /** What a step towards feasibility gains, if it goes all the way. */
  private static final double RELIEF = 0.1;

  final Frame frame;
  final Credit credit;
  final LearntSteps steps;
  final RandomStream random;
  private final Member[] members;
  private final double utopia;
  private final double[] places;
  private final boolean[] leading;

  /** How many of the members, from the first, take part. */
  private int size;

  /** Whether each has a personal best. */
  boolean started;

  Team(Run run, Space space, Habits habits, int size) {
    this.size = size;
    random = run.random();
    utopia = habits.utopia();
    double[][] directions = Aim.directions(run.objectives(), size);
    members =
        IntStream.range(0, size)
            .mapToObj(i -> new Member(run, space, directions, i))
            .toArray(Member[]::new);
    frame = new Frame(run.objectives());
    credit = new Credit(habits, space, run.budget());
    steps = new LearntSteps(space, members[0].step.length, random);
    places = new double[run.objectives()];
    leading = new boolean[size];
  }

  /**
   * Returns by how much a solution is better for a member than its best; at most 0 if it is not.
   */
  abstract double gain(Solution solution, Member member);

  /** Returns a point for a member to follow. */
  abstract Solution leader(Member member);

  /** Returns any of the points that the team takes for its front. */
  abstract Solution anyLeader();

  /** Returns whether a personal best is on that front. */
  abstract boolean leads(Solution best);

  /** Returns the least value of an objective on that front, beside the personal bests. */
  double least(int objective) {
    return Double.POSITIVE_INFINITY;
  }

  /** Likewise, the greatest. */
  double greatest(int objective) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Hears how far the front reaches in an objective. */
  void reaches(int objective, double value) {}

  /** The gain where less violation always wins. */
  final double strictGain(Solution solution, Member member) {
    double before = member.best.violation();
    return solution.violation() == before
        ? member.aim.miss(member.best, frame) - member.aim.miss(solution, frame)
        : solution.violation() < before ? RELIEF * (1 - solution.violation() / before) : -1;
  }

  final int size() {
    return size;
  }

  final Member member(int index) {
    return members[index];
  }

  /** Lets the last members go, whose directions were the last to be chosen. */
  final void shrinkTo(int fewer) {
    size = Math.min(size, fewer);
  }

  final Member anyMember() {
    return members[random.nextInt(size)];
  }

  final Member neighbour(Member member) {
    int skips = random.nextInt(Math.min(size, NEIGHBOURS));
    for (int index : member.neighbours) {
      if (index < size && skips-- == 0) {
        return members[index];
      }
    }
    return member;
  }

  /** Fits the frame to the team's front. */
  final void measure() {
    for (int i = 0; i < size; i++) {
      leading[i] = leads(members[i].best);
    }
    for (int m = 0; m < places.length; m++) {
      double least = least(m);
      double greatest = greatest(m);
      double farthest = greatest;
      for (int i = 0; i < size; i++) {
        double value = members[i].best.f()[m];
        least = leading[i] ? Math.min(least, value) : least;
        greatest = leading[i] ? Math.max(greatest, value) : greatest;
        farthest = Math.max(farthest, value);
      }
      frame.fit(m, least, Math.max(greatest - least, LEAST_RANGE * (farthest - least)), utopia);
      reaches(m, greatest);
    }
  }

  /**
   * Lets a member keep a solution if that is better than its best, and returns the gain, up to 1.
   */
  final double offer(Solution solution, Member member) {
    double gain = gain(solution, member);
    if (!(gain > 0)) {
      return 0;
    }
    member.best.set(solution);
    return Math.min(gain, 1);
  }

  /** Likewise, for the member in whose direction it lies. */
  final double offer(Solution solution) {
    for (int m = 0; m < places.length; m++) {
      places[m] = frame.place(solution, m);
    }
    Member suited = members[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double along = 0;
      for (int m = 0; m < places.length; m++) {
        along += members[i].heading[m] * places[m];
      }
      if (along > most) {
        most = along;
        suited = members[i];
      }
    }
    return offer(solution, suited);
  }
}
