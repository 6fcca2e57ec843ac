package io.swarmgrid.algorithm.auto;

import io.swarmgrid.algorithm.operator.Box;
import io.swarmgrid.algorithm.operator.Mutation;
import io.swarmgrid.algorithm.operator.RelaxedRun;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The state and the loop of one run. */
final class Search {
  /** The relaxed team leaves the rest of the budget to the main one. */
  private static final double LAST_RELAXED = 0.85;

  private final Run run;
  private final Habits habits;
  private final Leaders leaders;
  private final MainTeam main;
  private final int firstSize;
  private final Mover mover;
  private final Scouting scouting;

  private final List<Solution> batch = new ArrayList<>();
  private final IntConsumer hearMember = this::hearMember;
  private final IntConsumer hearScout = this::hearScout;
  private @Nullable RelaxedTeam relaxed;

  /** The evaluations that the relaxed team is behind its share. */
  private double owed;

  /** The team whose step it is, and what the main team has gained in that step. */
  private Team moving;

  private double gained;

  Search(Run declared, Habits habits) {
    this.habits = habits;
    run = RelaxedRun.of(declared);
    Mutation mutation = Mutation.polynomial(Mover.MUTATION_INDEX);
    Space space = new Space(declared, Box.of(run), Mover.CROSSOVER, mutation);
    leaders = new Leaders(run, habits.archiveSize());
    main = new MainTeam(run, space, habits, leaders);
    firstSize = main.size();
    moving = main;
    relaxed =
        run.constraints() > 0 && habits.relaxed() > 0 ? new RelaxedTeam(run, space, habits) : null;
    mover = new Mover(run, space, habits, mutation);
    scouting = new Scouting(run, space, habits);
  }

  void finish() {
    for (Move move : Move.values()) {
      run.series("share-" + move.key(), () -> main.credit.chance(move));
    }
    run.series("share-scouts", scouting::share);
    step(main);
    run.startingDesigns().forEach(this::share);
    while (run.running()) {
      leaders.beforeStep();
      relaxed = spent() > LAST_RELAXED ? null : relaxed;
      batch.clear();
      gained = 0;
      if (scouting.propose(batch, main.frame, leaders.archive())) {
        if (run.evaluateAll(batch, hearScout) == batch.size()) {
          scouting.hear(batch, gained);
        }
      } else if (relaxed != null && owed > 0) {
        stepRelaxed(relaxed);
      } else {
        stepMain();
      }
    }
  }

  private double spent() {
    return (double) run.evaluations() / run.budget();
  }

  /** Many particles keep their variety at the start, and few converge faster at the end. */
  private void stepMain() {
    int last = habits.lastParticles(run.objectives());
    main.shrinkTo(last + (int) Math.round((firstSize - last) * (1 - spent())));
    step(main);
    owed += habits.relaxed() * main.size();
    scouting.swarmStepped(main.size(), gained / main.size());
  }

  private void stepRelaxed(RelaxedTeam team) {
    if (team.started && spent() > habits.push()) {
      team.reprice(team.size() / (habits.relaxed() * run.budget()));
    }
    step(team);
    owed -= (1 - habits.relaxed()) * team.size();
  }

  private void step(Team team) {
    moving = team;
    if (team.started) {
      team.credit.beforeStep(team.size(), spent());
      mover.beforeStep(spent());
    }
    for (int i = 0; i < team.size(); i++) {
      if (team.started) {
        mover.move(team.member(i), team);
      }
      batch.add(team.member(i).now);
    }
    if (run.evaluateAll(batch, hearMember) == batch.size()) {
      team.started = true;
      team.measure();
    }
  }

  private void hearScout(int index) {
    share(batch.get(index));
  }

  private void hearMember(int index) {
    Member member = moving.member(index);
    Move move = member.move;
    if (move == null) {
      member.best.set(member.now);
      share(member.now);
      return;
    }
    double gain = moving.offer(member.now, member);
    gained += gain;
    boolean archived = share(member.now);
    boolean kept = moving == main ? archived : gain > 0;
    moving.credit.hear(move, gain, kept);
    if (move == Move.LEARNT) {
      moving.steps.hear(member.step, kept || gain > 0);
    }
  }

  /** Offers a solution to the archive and to each team, and returns whether the archive kept it. */
  private boolean share(Solution solution) {

    if (main.started) {
      gained += main.offer(solution);
    }
    if (relaxed != null && relaxed.started) {
      relaxed.offer(solution);
    }
    return leaders.archive().add(solution);
  }
}
