package io.swarmgrid.tune;

import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.numeric.IndexSort;
import io.swarmgrid.numeric.PortableMath;
import io.swarmgrid.store.StoreException;
import io.swarmgrid.tune.ParameterSpace.Candidate;
import io.swarmgrid.tune.Trials.Trial;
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
  private static final int MIN_TRIALS = 5;
  private static final int MAX_FIRST_TRIALS = 12;
  private static final int MAX_CANDIDATES = 2000;
  private static final double FIRST_SPREAD = 0.3;
  private static final double LAST_SPREAD = 0.08;

  /** The cost of a whole race, in multiples of its first step. */
  private static final double COST_IN_STEPS = 2.5;

  /**
   * How one configuration stood after a step.
   *
   * @param loss its mean rank or shortfall among those in the step, from 0 (best) to 1
   */
  public record Placing(int race, int trials, Candidate candidate, double loss, boolean survived) {}

  private final Tuning tuning;
  private final Trials runner;
  private final Consumer<List<Placing>> listener;
  private final RandomStream random;
  private final List<Trial> trials = new ArrayList<>();
  private final Set<String> drawn = new HashSet<>();

  /** Each configuration's values on the trials that it has run, which are the first ones. */
  private final Map<Candidate, double[]> values = new HashMap<>();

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
    firstTrials = Math.max(MIN_TRIALS, Math.min(trialsPerSeed, MAX_FIRST_TRIALS));
  }

  /** Returns the number of runs that have been asked for. */
  public long spent() {
    return spent;
  }

  /** Returns the best configuration found. */
  public Candidate tune() throws IOException {
    if (!tuning.racing()) {
      int each = Math.max(2 * MIN_TRIALS, (int) Math.min(trialsPerSeed, tuning.budget() / 2));
      int count = (int) Math.min(tuning.budget() / each, Integer.MAX_VALUE);
      return step(1, draw(List.of(), 0, count), each, 1).get(0);
    }
    // As in irace, 2 + log2 of the number of parameters.
    int wanted = 2 + 31 - Integer.numberOfLeadingZeros(tuning.space().dimensions().size());
    double affordable = tuning.budget() / (COST_IN_STEPS * firstTrials * 2 * ELITES);
    int races = (int) Math.max(1, Math.min(wanted, affordable));
    List<Candidate> elites = List.of();
    // Races that are decided early leave runs over, which go to further ones.
    long leastLeftOver = Math.max(tuning.budget() / 10, 4L * firstTrials);
    for (int race = 1; race <= races || tuning.budget() - spent >= leastLeftOver; race++) {
      long before = spent;
      long allowance = (tuning.budget() - spent) / Math.max(1, races - race + 1);
      double progress = Math.max(0, Math.min(race, races) - 2.0) / Math.max(1, races - 2);
      double spread = FIRST_SPREAD * PortableMath.pow(LAST_SPREAD / FIRST_SPREAD, progress);
      // The last race keeps more of its allowance for telling the finalists apart.
      double runsEach = (COST_IN_STEPS + (race >= races ? 1 : 0)) * firstTrials;
      int count = (int) Math.min(MAX_CANDIDATES, Math.max(2, allowance / runsEach));
      List<Candidate> entrants = new ArrayList<>(elites);
      entrants.addAll(draw(elites, spread, count));
      elites = race(race, entrants, spent + allowance, race >= races ? 1 : ELITES);
      if (race >= races && spent == before) {
        break;
      }
    }
    return elites.get(0);
  }

  /**
   * Races the untuned algorithm against the best configuration found, on the trials of the latter,
   * and returns the winner. A tie goes to the untuned one. Its runs are in addition to the budget.
   */
  public Candidate finalRace(Candidate best) throws IOException {
    Candidate untuned = tuning.space().defaults();
    // The search may have drawn the untuned values by chance.
    values.keySet().stream()
        .filter(met -> met.algorithm().identity().equals(untuned.algorithm().identity()))
        .findAny()
        .ifPresent(same -> values.put(untuned, values.get(same)));
    int race = lastRace + 1;
    int all = Math.max(known(best), MIN_TRIALS);
    int count = tuning.racing() ? Math.min(firstTrials, all) : all;
    List<Candidate> alive = step(race, List.of(untuned, best), count, 1);
    while (alive.size() > 1 && count < all) {
      count = Math.min(2 * count, all);
      alive = step(race, List.of(untuned, best), count, 1);
    }
    return alive.get(0);
  }

  /** Parents are drawn with weights that fall with their place. */
  private List<Candidate> draw(List<Candidate> elites, double spread, int count) {
    List<Candidate> candidates = new ArrayList<>();
    while (candidates.size() < count) {
      int n = elites.size();
      Map<String, String> parent =
          n == 0 ? Map.of() : elites.get(Math.min(random.nextInt(n), random.nextInt(n))).values();
      Optional<Candidate> candidate = tuning.space().draw(parent, spread, drawn, random);
      if (candidate.isEmpty()) {
        break;
      }
      candidates.add(candidate.get());
    }
    return candidates;
  }

  private List<Candidate> race(int race, List<Candidate> entrants, long limit, int wanted)
      throws IOException {
    List<Candidate> alive = entrants;
    int done = 0;
    // A newcomer may lead only once it has met all the trials that the elites have.
    int eliteTrials = entrants.stream().mapToInt(this::known).max().orElse(0);
    for (int next = firstTrials;
        alive.size() > 1 && (alive.size() > wanted || done < eliteTrials);
        next = 2 * done) {
      while (next > done
          && spent + cost(alive, next) > (done < eliteTrials ? tuning.budget() : limit)) {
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

  private int known(Candidate candidate) {
    return values.getOrDefault(candidate, new double[0]).length;
  }

  private long cost(List<Candidate> candidates, int count) {
    return candidates.stream().mapToLong(candidate -> Math.max(0, count - known(candidate))).sum();
  }

  /** Compares them on the first {@code count} trials, and returns the survivors, best first. */
  private List<Candidate> step(int race, List<Candidate> alive, int count, int wanted)
      throws IOException {
    lastRace = race;
    measure(alive, count);
    double[][] table =
        alive.stream()
            .map(candidate -> Arrays.copyOf(values.get(candidate), count))
            .toArray(double[][]::new);
    if (values.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
      throw new StoreException(
          "no run gave a value of %s, so nothing can be tuned. The view 'failures' has the causes."
              .formatted(tuning.indicator().name()));
    }
    RaceRanking ranking =
        new RaceRanking(table, tuning.indicator().higherIsBetter(), tuning.byRank());
    int[] order = ranking.order();
    int maxSurvivors = tuning.racing() ? Math.max(ELITES, alive.size() / 2) : 1;
    List<Placing> placings = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      Candidate candidate = alive.get(order[place]);
      // An elite is judged only on all the trials that it has met.
      boolean survives =
          place < wanted
              || known(candidate) > count
              || (place < maxSurvivors && !ranking.loses(order[place], order[0]));
      placings.add(new Placing(race, count, candidate, ranking.loss(order[place]), survives));
    }
    listener.accept(placings);
    return placings.stream().filter(Placing::survived).map(Placing::candidate).toList();
  }

  private void measure(List<Candidate> candidates, int count) throws IOException {
    while (trials.size() < count) {
      addTrials();
    }
    spent += cost(candidates, count);
    Map<Integer, List<Candidate>> byKnown =
        candidates.stream()
            .filter(candidate -> known(candidate) < count)
            .collect(Collectors.groupingBy(this::known, TreeMap::new, Collectors.toList()));
    for (Map.Entry<Integer, List<Candidate>> entry : byKnown.entrySet()) {
      int known = entry.getKey();
      List<Candidate> group = entry.getValue();
      List<AlgorithmSpec> algorithms = group.stream().map(Candidate::algorithm).toList();
      double[][] measured = runner.measure(algorithms, trials.subList(known, count));
      for (int i = 0; i < measured.length; i++) {
        double[] all = Arrays.copyOf(values.getOrDefault(group.get(i), new double[0]), count);
        System.arraycopy(measured[i], 0, all, known, count - known);
        values.put(group.get(i), all);
      }
    }
  }

  /** Adds the trials of the next seed, shuffled. */
  private void addTrials() {
    List<Trial> next = tuning.trials(Tuning.FIRST_TRAINING_SEED + trials.size() / trialsPerSeed);
    for (int index :
        IndexSort.order(DoubleStream.generate(random::nextDouble).limit(next.size()).toArray())) {
      trials.add(next.get(index));
    }
  }
}
