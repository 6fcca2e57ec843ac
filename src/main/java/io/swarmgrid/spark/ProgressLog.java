package io.swarmgrid.spark;

import io.swarmgrid.runner.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps a job's latest progress and its warnings, for another thread to ask for. */
final class ProgressLog implements Progress {
  private final List<String> warnings;
  private volatile StudyRun.Progress latest =
      new StudyRun.Progress("Planning", "runs", 0, 0, Double.NaN);
  private volatile boolean cancelled;

  ProgressLog(List<String> first) {
    warnings = new CopyOnWriteArrayList<>(first);
  }

  @Override
  public Meter start(String stage, long items) {
    return start(stage, "runs", items);
  }

  @Override
  public Meter startEvaluating(String stage, long evaluations) {
    return start(stage, "evaluations", evaluations);
  }

  private Meter start(String stage, String unit, long total) {
    if (cancelled) {
      throw new CancellationException();
    }
    long start = System.nanoTime();
    Meter meter =
        (done, share) -> {
          double seconds = (System.nanoTime() - start) / 1e9;
          double left = share > 0 ? seconds / share - seconds : Double.NaN;
          latest = new StudyRun.Progress(stage, unit, done, total, left);
        };
    meter.update(0, 0);
    return meter;
  }

  @Override
  public void warn(String text) {
    warnings.add(text);
  }

  /** Keeps any further stage from starting. */
  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  StudyRun.Progress latest() {
    return latest;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
