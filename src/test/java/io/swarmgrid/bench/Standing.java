package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How algorithms stand against the best of six of MOEA Framework's on each instance. */
final class Standing {
  private static final int PEER_SEEDS = Integer.getInteger("peer.seeds", 5);
  private static final int OWN_SEEDS = 11;
  private static final List<String> PEERS =
      List.of("SMPSO", "NSGAII", "NSGAIII", "MOEAD", "IBEA", "RVEA");

  private Standing() {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Stream.of(
            "zdt1", "zdt2", "zdt3", "zdt4", "zdt6", "uf1", "uf2", "uf3", "uf4", "uf5", "uf6", "uf7")
        .forEach(name -> cases.add(Case.of(name, 2)));
    for (int objectives : new int[] {3, 5}) {
      Stream.of(
              "dtlz1", "dtlz2", "dtlz3", "dtlz4", "dtlz7", "wfg1", "wfg2", "wfg4", "wfg5", "wfg6",
              "wfg7", "wfg8", "wfg9")
          .forEach(name -> cases.add(Case.of(name, objectives)));
    }
    // No tuning has seen this shift.
    cases.addAll(
        cases.stream()
            .filter(each -> each.problem().matches("zdt.|dtlz."))
            .map(each -> new Case(each.problem(), each.objectives(), 1))
            .toList());
    return cases;
  }

  private static double peer(String name, Case instance, int seed) {
    String properties =
        switch (name) {
          case "NSGAIII" -> "populationSize=100 " + Peers.directions(instance.objectives());
          case "RVEA" -> "maxEvaluations=25000 " + Peers.directions(instance.objectives());
          default -> "";
        };
    return Peers.hypervolume(name, properties, instance, seed);
  }

  static void run(List<String> ours) {
    IntStream.rangeClosed(1, PEER_SEEDS)
        .forEach(
            seed -> cases().forEach(instance -> PEERS.forEach(name -> peer(name, instance, seed))));
    List<String> names = Stream.concat(ours.stream(), PEERS.stream()).toList();
    Map<Case, double[]> shares = new LinkedHashMap<>();
    Printout.table(
        "Median hypervolume over the best median of the six peers",
        Stream.concat(Stream.of("instance"), names.stream()).toArray(String[]::new));
    for (Case instance : cases()) {
      double[] peers =
          PEERS.stream()
              .mapToDouble(
                  name ->
                      Fixtures.median(
                          IntStream.rangeClosed(1, PEER_SEEDS)
                              .mapToDouble(seed -> peer(name, instance, seed))))
              .toArray();
      double best = Arrays.stream(peers).max().orElseThrow();
      if (best > 0) {
        shares.put(
            instance,
            DoubleStream.concat(
                    ours.stream()
                        .mapToDouble(name -> Printout.median(instance.ours(name, OWN_SEEDS))),
                    Arrays.stream(peers))
                .map(median -> median / best)
                .toArray());
        Printout.row(
            Stream.concat(Stream.of(instance), Arrays.stream(shares.get(instance)).boxed())
                .toArray());
      }
    }
    Predicate<Case> heldOut = instance -> instance.problem().matches("uf[5-7]|wfg[6-9]");
    Printout.table(
        "Means over the instances on which any peer scores",
        Stream.concat(Stream.of("instances", "number"), names.stream()).toArray(String[]::new));
    mean("all", shares, instance -> instance.shift() == 0, Double.POSITIVE_INFINITY);
    mean("all, each capped at 1", shares, instance -> instance.shift() == 0, 1);
    mean(
        "seen in tuning",
        shares,
        heldOut.negate().and(instance -> instance.shift() == 0),
        Double.POSITIVE_INFINITY);
    mean("held out", shares, heldOut, Double.POSITIVE_INFINITY);
    mean("shifted", shares, instance -> instance.shift() > 0, Double.POSITIVE_INFINITY);
    mean("shifted, each capped at 1", shares, instance -> instance.shift() > 0, 1);
  }

  private static void mean(
      String title, Map<Case, double[]> shares, Predicate<Case> included, double cap) {
    List<double[]> rows = shares.keySet().stream().filter(included).map(shares::get).toList();
    Stream<Object> means =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(
                column ->
                    rows.stream()
                        .mapToDouble(row -> Math.min(row[column], cap))
                        .average()
                        .orElseThrow());
    Printout.row(Stream.concat(Stream.of(title, rows.size()), means).toArray());
  }
}
