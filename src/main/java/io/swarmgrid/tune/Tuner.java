package io.swarmgrid.tune;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.store.StoreException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Iterated racing (López-Ibáñez and others, 2016). Each race draws configurations near the best so
 * far, and tries them on more and more trials. After each step those that lose significantly to the
 * leader leave, and at most half go on. Everything follows from the seed and the runs' results.
 *
 * <p>The untuned algorithm meets the best configuration in a final race. In an earlier one it would
 * change the draws, and a stored tuning would have to run anew.
 */
public final class Tuner {
  private static final int ELITES = 4;
  private static final int FEWEST_TRIALS = 5;
  private static final int MOST_FIRST_TRIALS = 12;
  private static final int MOST_CANDIDATES = 2000;
  private static final double FIRST_SPREAD = 0.3;
  private static final double LAST_SPREAD = 0.08;

  /** A race costs about so many times its first step. */
  private static final double STEPS_WORTH = 2.5;

  /**
   * How one configuration stood after a step.
   *
   * @param loss its mean rank or shortfall among those in the step, from 0 (best) to 1
   */
  public record Placing(
      int race, int trials, ParameterSpace.Candidate candidate, double loss, boolean survived) {}

  private final Tuning tuning;
  private final Trials runner;
  private final Consumer<List<Placing>> listener;
  private final RandomStream random;
  private final List<Trials.Trial> trials = new ArrayList<>();
  private final Set<String> drawn = new HashSet<>();

  /** Each configuration's values on the first so many trials. */
  private final Map<ParameterSpace.Candidate, double[]> values = new HashMap<>();

  /** The number of trials that share a seed. */
  private final int trialsPerSeed;

  private final int firstTrials;
  private long spent;
  private int lastRace;

  /** Makes a tuner that tells a listener the placings after each step. */
  public Tuner(Tuning tuning, Trials runner, Consumer<List<Placing>> listener) {
    this.tuning = tuning;
    this.runner = runner;
    this.listener = listener;
    random = new RandomStream(tuning.seed());
    trialsPerSeed = tuning.trials(0).size();
    firstTrials = Math.max(FEWEST_TRIALS, Math.min(trialsPerSeed, MOST_FIRST_TRIALS));
  }

  /** Returns the number of runs that have been asked for. */
  public long spent() {
    return spent;
  }

  /** Returns the best configuration found. */
  public ParameterSpace.Candidate tune() throws IOException {
    if (!tuning.racing()) {
      int each = Math.max(2 * FEWEST_TRIALS, (int) Math.min(trialsPerSeed, tuning.budget() / 2));
      return step(
              1,
              draw(List.of(), 0, (int) Math.min(tuning.budget() / each, Integer.MAX_VALUE)),
              each,
              1)
          .get(0);
    }
    int wanted = 2 + 31 - Integer.numberOfLeadingZeros(tuning.space().dimensions().size());
    int races =
        (int)
            Math.max(
                1, Math.min(wanted, tuning.budget() / (STEPS_WORTH * firstTrials * 2 * ELITES)));
    List<ParameterSpace.Candidate> elites = List.of();
    // Races that are decided early leave runs over, which go to further ones.
    for (int race = 1;
        race <= races
            || tuning.budget() - spent >= Math.max(tuning.budget() / 10, 4L * firstTrials);
        race++) {
      long before = spent;
      long allowance = (tuning.budget() - spent) / Math.max(1, races - race + 1);
      double spread =
          FIRST_SPREAD
              * PortableMath.pow(
                  LAST_SPREAD / FIRST_SPREAD,
                  Math.max(0, Math.min(race, races) - 2.0) / Math.max(1, races - 2));
      // The last race keeps more of its allowance for telling the finalists apart.
      int count =
          (int)
              Math.min(
                  MOST_CANDIDATES,
                  Math.max(2, allowance / ((STEPS_WORTH + (race >= races ? 1 : 0)) * firstTrials)));
      List<ParameterSpace.Candidate> field = new ArrayList<>(elites);
      field.addAll(draw(elites, spread, count));
      elites = race(race, field, spent + allowance, race >= races ? 1 : ELITES);
      if (race >= races && spent == before) {
        break;
      }
    }
    return elites.get(0);
  }

  /**
   * Races the untuned algorithm against the best configuration found, on the trials that this has
   * met, and returns the winner. A tie goes to the untuned one. Its runs are beside the budget.
   */
  public ParameterSpace.Candidate finalRace(ParameterSpace.Candidate best) throws IOException {
    ParameterSpace.Candidate untuned = tuning.space().defaults();
    // The search may have drawn the untuned values by chance.
    values.keySet().stream()
        .filter(met -> met.algorithm().identity().equals(untuned.algorithm().identity()))
        .findAny()
        .ifPresent(same -> values.put(untuned, values.get(same)));
    int race = lastRace + 1;
    int all = Math.max(known(best), FEWEST_TRIALS);
    int count = tuning.racing() ? Math.min(firstTrials, all) : all;
    List<ParameterSpace.Candidate> alive = step(race, List.of(untuned, best), count, 1);
    while (alive.size() > 1 && count < all) {
      count = Math.min(2 * count, all);
      alive = step(race, List.of(untuned, best), count, 1);
    }
    return alive.get(0);
  }

  /** Parents are drawn with weights that fall with their place. */
  private List<ParameterSpace.Candidate> draw(
      List<ParameterSpace.Candidate> elites, double spread, int count) {
    List<ParameterSpace.Candidate> drawnNow = new ArrayList<>();
    while (drawnNow.size() < count) {
      Map<String, String> parent =
          elites.isEmpty()
              ? Map.of()
              : elites
                  .get(Math.min(random.nextInt(elites.size()), random.nextInt(elites.size())))
                  .values();
      Optional<ParameterSpace.Candidate> candidate =
          tuning.space().draw(parent, spread, drawn, random);
      if (candidate.isEmpty()) {
        break;
      }
      drawnNow.add(candidate.get());
    }
    return drawnNow;
  }

  private List<ParameterSpace.Candidate> race(
      int race, List<ParameterSpace.Candidate> field, long limit, int wanted) throws IOException {
    List<ParameterSpace.Candidate> alive = field;
    int done = 0;
    // A newcomer may lead only once it has met all the trials that the elites have.
    int proven = field.stream().mapToInt(this::known).max().orElse(0);
    for (int next = firstTrials;
        alive.size() > 1 && (alive.size() > wanted || done < proven);
        next = 2 * done) {
      while (next > done && spent + cost(alive, next) > (done < proven ? tuning.budget() : limit)) {
        next--;
      }
      // A step that adds only a few trials is not worth a round of runs.
      if (next < Math.max(2, done + 1 + done / 8)) {
        break;
      }
      alive = step(race, alive, next, wanted);
      done = next;
    }
    return alive.subList(0, Math.min(alive.size(), wanted));
  }

  private int known(ParameterSpace.Candidate candidate) {
    return values.getOrDefault(candidate, new double[0]).length;
  }

  private long cost(List<ParameterSpace.Candidate> candidates, int count) {
    return candidates.stream().mapToLong(candidate -> Math.max(0, count - known(candidate))).sum();
  }

  /**
   * Compares configurations on the first so many trials, and returns those that go on, best first.
   */
  private List<ParameterSpace.Candidate> step(
      int race, List<ParameterSpace.Candidate> alive, int count, int wanted) throws IOException {
    lastRace = race;
    measure(alive, count);
    double[][] table =
        alive.stream()
            .map(candidate -> Arrays.copyOf(values.get(candidate), count))
            .toArray(double[][]::new);
    if (values.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
      throw new StoreException(
          "no run gave a value of "
              + tuning.indicator().name()
              + ", so nothing can be tuned. The view 'failures' has the causes.");
    }
    RaceRanking standings =
        new RaceRanking(table, tuning.indicator().higherIsBetter(), tuning.byRank());
    int[] order = standings.order();
    int room = tuning.racing() ? Math.max(ELITES, alive.size() / 2) : 1;
    List<Placing> placings = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      ParameterSpace.Candidate candidate = alive.get(order[place]);
      // An elite is judged only on all the trials that it has met.
      boolean survives =
          place < wanted
              || known(candidate) > count
              || (place < room && !standings.loses(order[place], order[0]));
      placings.add(new Placing(race, count, candidate, standings.loss(order[place]), survives));
    }
    listener.accept(placings);
    return placings.stream().filter(Placing::survived).map(Placing::candidate).toList();
  }

  private void measure(List<ParameterSpace.Candidate> candidates, int count) throws IOException {
    while (trials.size() < count) {
      addTrials();
    }
    spent += cost(candidates, count);
    Map<Integer, List<ParameterSpace.Candidate>> byKnown =
        candidates.stream()
            .filter(candidate -> known(candidate) < count)
            .collect(Collectors.groupingBy(this::known, TreeMap::new, Collectors.toList()));
    for (Map.Entry<Integer, List<ParameterSpace.Candidate>> group : byKnown.entrySet()) {
      double[][] measured =
          runner.measure(
              group.getValue().stream().map(ParameterSpace.Candidate::algorithm).toList(),
              trials.subList(group.getKey(), count));
      for (int i = 0; i < measured.length; i++) {
        values.merge(
            group.getValue().get(i),
            measured[i],
            (old, more) -> DoubleStream.concat(Arrays.stream(old), Arrays.stream(more)).toArray());
      }
    }
  }

  /** Adds the trials of the next seed, shuffled. */
  private void addTrials() {
    List<Trials.Trial> next =
        tuning.trials(Tuning.FIRST_TRAINING_SEED + trials.size() / trialsPerSeed);
    for (int index :
        IndexSort.order(DoubleStream.generate(random::nextDouble).limit(next.size()).toArray())) {
      trials.add(next.get(index));
    }
  }
}
