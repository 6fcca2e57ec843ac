package io.swarmgrid.run;

import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.job.StopWhen;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.JavaEvaluator;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Daemons;
import io.swarmgrid.process.ProcessException;
import io.swarmgrid.run.evaluation.EvaluatorChain;
import io.swarmgrid.run.evaluation.JournalException;
import io.swarmgrid.run.evaluation.RunEnvironment;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Executes one run, and turns whatever goes wrong in it into a failed result. */
public final class Execution {
  private static final int MAX_ERROR_LENGTH = 8000;

  /** A built-in run that should take fewer seconds is left to end, and needs no thread. */
  private static final double MAX_UNINTERRUPTED_SECONDS = 0.5;

  private final RunSpec spec;
  private final RunEnvironment environment;
  private final long start = System.nanoTime();
  private volatile @Nullable EvaluatorChain evaluators;
  private volatile @Nullable RunContext context;

  /** What an instance of the problem is told. */
  private record Task(int seed, Supplier<String> id, int worker, Consumer<String> warnings)
      implements Assignment {
    /** The id is a digest, which no built-in problem needs. */
    @Override
    public String run() {
      return id.get();
    }

    @Override
    public void warn(String text) {
      warnings.accept(text);
    }
  }

  private Execution(RunSpec spec, RunEnvironment environment) {
    this.spec = spec;
    this.environment = environment;
  }

  /** Executes a run outside any results folder. */
  public static RunResult of(RunSpec spec) {
    return of(spec, RunEnvironment.NONE);
  }

  /** Executes a run. One that may last ends early, as failed, if this thread is interrupted. */
  public static RunResult of(RunSpec spec, RunEnvironment environment) {
    Execution execution = new Execution(spec, environment);
    return Double.isFinite(spec.timeLimit()) || (environment.journal().isPresent() && mayLast(spec))
        ? execution.executeWithinLimit()
        : execution.executeOrFail();
  }

  private static boolean mayLast(RunSpec spec) {
    return !spec.algorithm().component().builtIn()
        || !spec.problem().component().builtIn()
        || !spec.problem().isCalledDirectly()
        || CostModel.ofRun(spec) > MAX_UNINTERRUPTED_SECONDS;
  }

  /** Executes a run of built parts, and lets its exceptions pass. */
  public static RunResult of(
      Algorithm algorithm, Problem problem, long budget, RandomStream random) {
    return new RunContext(
            problem,
            random,
            budget,
            new TraceObserver(Senses.of(problem), List.of(), null, 1),
            null,
            new JavaEvaluator(problem, false),
            History.NONE,
            StopWhen.NEVER,
            number -> true)
        .complete(algorithm);
  }

  private RunResult executeOrFail() {
    try {
      return execute();
    } catch (JournalException e) {
      throw e;
    } catch (RunFailure | ProcessException | InputException e) {
      return failed(String.valueOf(e.getMessage()));
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      return failed(Outcome.describe(e));
    }
  }

  private RunResult execute() {
    StopRule stop = spec.stop();
    TraceObserver observer =
        new TraceObserver(
            spec.problem().senses(),
            spec.checkpoints(),
            stop == null ? null : stop.target(spec.problem().reference()),
            stop == null ? 1 : stop.every());
    ProblemSpec problem = spec.problem();
    Problem own = problem.create();
    Consumer<String> warnings =
        warning -> {
          if (observer.warn(warning)) {
            environment.alert(warning);
          }
        };
    EvaluatorChain chain =
        new EvaluatorChain(
            spec,
            Domain.of(own),
            evaluator(own, 0, warnings),
            worker -> evaluator(problem.create(), worker, warnings),
            environment,
            observer::warn);
    evaluators = chain;
    try {
      RunContext run =
          new RunContext(
              own,
              spec.random(),
              spec.budget(),
              observer,
              problem.options(),
              chain.evaluator(),
              History.of(spec, chain.inherited()),
              spec.stopWhen(),
              chain::hasTimeFor);
      context = run;
      return run.complete(spec.algorithm().create());
    } finally {
      // If the journal cannot be written, that matters more than why the run ended.
      chain.close();
    }
  }

  private Evaluator evaluator(Problem built, int worker, Consumer<String> warnings) {
    long seed = spec.seed();
    Task task =
        new Task(
            seed <= Integer.MAX_VALUE
                ? (int) seed
                : (int) (new RandomStream(seed).nextLong() >>> 33),
            spec::id,
            worker,
            warnings);
    return spec.problem()
        .evaluator(built, task, environment.isDistributed(), environment.folders());
  }

  /** Java cannot kill a thread: one stuck in a plug-in is asked to stop, and then left behind. */
  private RunResult executeWithinLimit() {
    FutureTask<RunResult> task = new FutureTask<>(this::executeOrFail);
    Daemons.named("run").newThread(task).start();
    try {
      return task.get((long) (spec.timeLimit() * 1e9), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      abandon(task);
      return failed("it passed the time limit of " + Numbers.exact(spec.timeLimit()) + " s");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof JournalException unwritten) {
        throw unwritten;
      }
      return failed(String.valueOf(e.getCause()));
    } catch (InterruptedException e) {
      abandon(task);
      Thread.currentThread().interrupt();
      return failed("it was interrupted");
    }
  }

  /** The journal is written first, since an interrupt would break that off. */
  private void abandon(FutureTask<RunResult> task) {
    RunContext run = context;
    EvaluatorChain chain = evaluators;
    if (run != null) {
      run.cancel();
    }
    try {
      if (chain != null) {
        chain.abort();
      }
    } finally {
      task.cancel(true);
    }
  }

  private RunResult failed(String error) {
    RunContext run = context;
    EvaluatorChain chain = evaluators;
    boolean kept = chain != null && chain.isJournalled();
    return RunResult.failed(
        error.substring(0, Math.min(error.length(), MAX_ERROR_LENGTH))
            + (kept ? "\nIts evaluations are stored, and the same command goes on from them." : ""),
        Math.max(run == null ? 0 : run.evaluations(), chain == null ? 0 : chain.made()),
        (System.nanoTime() - start) / 1e6);
  }
}
