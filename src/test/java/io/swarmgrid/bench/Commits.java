package io.swarmgrid.bench;

import io.swarmgrid.Cli;
import io.swarmgrid.Remote;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * How long finished work waits to be committed, where every call to the file system takes 50 ms.
 */
public final class Commits {
  private static final int SLOTS = 256;
  private static final int WAVES = 5;
  private static final int LATENCY_MILLIS = 50;

  /** When the task of each thread last finished a run. */
  private static final ThreadLocal<Long> FINISHED = new ThreadLocal<>();

  private Commits() {}

  /** A run that takes time but no core, so that a few cores can keep many slots busy. */
  public static final class Sleeper implements Algorithm {
    @Override
    public void optimize(Run run) {
      Solution point = run.randomSolution();
      run.evaluate(point);
      run.publish(List.of(point));
      try {
        Thread.sleep(4000);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      FINISHED.set(System.nanoTime());
    }
  }

  static void run(Path scratch) throws IOException {
    Printout.table(
        "Seconds from the end of a run to the commit of its scores, with " + SLOTS + " slots",
        "ms a call",
        "batches",
        "median",
        "longest",
        "whole command");
    for (int latency : new int[] {LATENCY_MILLIS, 0}) {
      Map<String, Long> finished = new ConcurrentHashMap<>();
      Queue<Double> waits = new ConcurrentLinkedQueue<>();
      Remote.use(
          (call, path) -> {
            Thread.sleep(latency);
            String name = path.substring(path.lastIndexOf('/') + 1);
            if (call.equals("create") && FINISHED.get() != null && waits.size() < WAVES * SLOTS) {
              finished.put(name, FINISHED.get());
            } else if (call.equals("rename")
                && path.contains("/scores/")
                && finished.containsKey(name)) {
              waits.add((System.nanoTime() - finished.get(name)) / 1e9);
            }
          });
      Path results = scratch.resolve("commits-" + latency);
      // The budget makes each run a batch of its own, as runs of four seconds are.
      Path job =
          Cli.job(
              results,
              "{seeds: %s, evaluations: 20000000, algorithms: %s, problems: zdt1, scoring: {indicators: hv}}"
                  .formatted(WAVES * SLOTS, Sleeper.class.getName()));
      long start = System.nanoTime();
      Cli.of(
              "run",
              job,
              "--out",
              Remote.uri(results),
              "--no-report",
              "--master",
              "local[" + SLOTS + "]")
          .succeeded();
      double[] all = waits.stream().mapToDouble(Double::doubleValue).toArray();
      Printout.row(
          latency,
          all.length,
          Printout.median(all),
          Arrays.stream(all).max().orElseThrow(),
          (System.nanoTime() - start) / 1e9);
    }
    Remote.reset();
  }
}
