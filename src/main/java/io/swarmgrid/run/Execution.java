package io.swarmgrid.run;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.problem.external.EvaluatorException;
import io.swarmgrid.problem.external.ExternalProblem;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Executes one run, and turns whatever goes wrong in it into a failed result. */
public final class Execution {
  private static final int LONGEST_ERROR = 8000;

  private final RunSpec spec;
  private final long start = System.nanoTime();
  private volatile @Nullable Problem problem;
  private volatile @Nullable RunContext context;

  private Execution(RunSpec spec) {
    this.spec = spec;
  }

  /** Executes a run. Without a time limit, it does so in the calling thread. */
  public static RunResult of(RunSpec spec) {
    Execution execution = new Execution(spec);
    return Double.isFinite(spec.timeLimit()) ? execution.withinLimit() : execution.guarded();
  }

  /** Executes a run of built parts, and lets its exceptions pass. */
  public static RunResult of(
      Algorithm algorithm, Problem problem, long budget, RandomStream random) {
    return new RunContext(
            problem, random, budget, new Observer(Senses.of(problem), List.of(), null, 1))
        .complete(algorithm);
  }

  private RunResult guarded() {
    try (Problem built = spec.problem().create()) {
      problem = built;
      StopRule stop = spec.stop();
      Observer observer =
          new Observer(
              spec.problem().senses(),
              spec.checkpoints(),
              stop == null ? null : stop.target(spec.problem().reference()),
              stop == null ? 1 : stop.every());
      RunContext run = new RunContext(built, spec.random(), spec.budget(), observer);
      context = run;
      return run.complete(spec.algorithm().create());
    } catch (RunFailure | EvaluatorException | InputException e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      StackTraceElement[] stack = e.getStackTrace();
      return failed(e + (stack.length == 0 ? "" : ", at " + stack[0]));
    }
  }

  /** Java cannot kill a thread: one stuck in a plug-in is asked to stop, and then left behind. */
  private RunResult withinLimit() {
    FutureTask<RunResult> task = new FutureTask<>(this::guarded);
    Thread thread = new Thread(task, "swarmgrid-run");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get((long) (spec.timeLimit() * 1e9), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return failed("it passed the time limit of " + Numbers.exact(spec.timeLimit()) + " s");
    } catch (ExecutionException e) {
      return failed(String.valueOf(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return failed("it was interrupted");
    } finally {
      if (task.cancel(true)) {
        abandon();
      }
    }
  }

  private void abandon() {
    RunContext run = context;
    if (run != null) {
      run.cancel();
    }
    if (problem instanceof ExternalProblem external) {
      external.close();
    }
  }

  private RunResult failed(String error) {
    RunContext run = context;
    return RunResult.failed(
        error.substring(0, Math.min(error.length(), LONGEST_ERROR)),
        run == null ? 0 : run.evaluations(),
        (System.nanoTime() - start) / 1e6);
  }
}
