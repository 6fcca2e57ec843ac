package io.swarmgrid.problem.external;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.process.Pipes;
import io.swarmgrid.process.ProcessException;
import io.swarmgrid.process.ProcessTree;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a line of variables to a process, and reads back a line of objectives and constraints. The
 * process starts at the first point, and again after it has exited, crashed or hung.
 *
 * <p>It is sent one line at a time, unless it proves so quick that waiting for each answer would
 * take longer than the answer. It is then sent a burst of lines at once. One that cannot take that,
 * as when it mistakes whatever has arrived for one line, is started again and asked singly from
 * then on.
 */
public final class LineEvaluator implements Evaluator {
  private static final Pipes.Role ROLE = new Pipes.Role("evaluator", 1 << 20);
  private static final long QUICK_NANOS = 500_000;

  /** So many quick answers in a row come before the first burst. */
  private static final int QUICK_STREAK = 8;

  private static final long MIN_SLEEP_NANOS = 60_000;
  private static final int MAX_BURST = 512;
  private static final long BURST_NANOS = 3_000_000_000L;

  /** Lines are sent in chunks of this size, so that the evaluator works while more are written. */
  private static final int CHUNK_BYTES = 2000;

  private final ExternalSpec spec;
  private final Assignment assignment;
  private final boolean distributed;
  private final Lines lines;
  private final long timeout;
  private @Nullable Pipes evaluator;
  private volatile boolean closed;

  /** How many lines the present process has answered. */
  private long answers;

  private int streak;

  /** The time that the quickest recent answers took. */
  private long nanosEach = QUICK_NANOS;

  private boolean takesBursts;
  private boolean refusesBursts;

  /** Takes what the process is told, and whether other machines may run the command meanwhile. */
  public LineEvaluator(ExternalSpec spec, Assignment assignment, boolean distributed) {
    this.spec = spec;
    this.assignment = assignment;
    this.distributed = distributed;
    lines = new Lines(spec);
    timeout = (long) (1e9 * spec.timeout());
  }

  /** The first burst is a trial of two. */
  @Override
  public int capacity() {
    return refusesBursts || streak < QUICK_STREAK ? 1 : takesBursts ? MAX_BURST : 2;
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    List<double[]> points = batch.stream().limit(capacity()).map(Evaluation::x).toList();
    long begun = System.nanoTime();
    List<Outcome> outcomes = points.size() == 1 ? List.of() : evaluateBurst(points);
    if (outcomes.isEmpty()) {
      outcomes = List.of(evaluateOne(points.get(0)));
    }
    Pipes process = evaluator;
    if (process != null && outcomes.stream().anyMatch(outcome -> outcome.error() != null)) {
      process.clearErrors();
    }
    long each = (System.nanoTime() - begun) / outcomes.size();
    nanosEach = Math.min(each, Math.min(nanosEach + nanosEach / 8, QUICK_NANOS));
    boolean quick = each < QUICK_NANOS;
    // One slow answer, as when the machine is busy, does not end the bursts.
    streak = quick ? Math.min(streak + 1, 2 * QUICK_STREAK) : streak / 2;
    for (int i = 0; i < outcomes.size(); i++) {
      batch.get(i).complete(outcomes.get(i));
    }
  }

  private Outcome evaluateOne(double[] x) {
    Pipes process = ready();
    lines.add(x);
    lines.sendTo(process);
    String answer = process.await(System.nanoTime() + timeout, streak > 0);
    if (answer == null && hasExitedCleanly(process)) {
      String lastLine = process.unterminatedLine();
      if (lastLine != null && AnswerLine.of(lastLine).isNumeric()) {
        answer = lastLine;
      } else if (answers > 0) {
        // It had done all that it was written to do, so this point is not to blame.
        restart(process);
        return evaluateOne(x);
      }
    }
    if (answer == null) {
      return noAnswer(process);
    }
    Outcome outcome = read(answer, process);
    if (outcome.error() != null && AnswerLine.of(answer).isPlaceholder()) {
      // If that was a banner, the real answer would follow, and be taken for the next point's.
      discard();
    }
    return outcome;
  }

  private Outcome read(String answer, Pipes process) {
    answers++;
    return lines.read(answer, process);
  }

  private static boolean hasExitedCleanly(Pipes process) {
    Process parent = process.tree().parent();
    return !parent.isAlive() && parent.exitValue() == 0;
  }

  /** The old process is closed last, so that the watch on the folder keeps what it has seen. */
  private synchronized void restart(Pipes old) {
    try (old) {
      old.tree().kill();
      evaluator = null;
      started();
    }
  }

  /** Returns no outcomes if the burst was too much for the evaluator. */
  private List<Outcome> evaluateBurst(List<double[]> points) {
    Pipes process = ready();
    List<Outcome> outcomes = new ArrayList<>();
    try {
      exchange(points, process, outcomes);
    } catch (ProcessException e) {
      if (takesBursts) {
        throw e;
      }
      outcomes.clear();
    }
    if (outcomes.size() == points.size()) {
      takesBursts = true;
    } else if (takesBursts && !process.tree().parent().isAlive() && !process.wroteBlankLine()) {
      if (!hasExitedCleanly(process)) {
        outcomes.add(noAnswer(process));
      }
    } else {
      // It may have swallowed a line or left one blank, and then its later answers are those of
      // other points.
      refusesBursts = true;
      outcomes.clear();
      process.tree().kill();
      discard();
    }
    return outcomes;
  }

  private void exchange(List<double[]> points, Pipes process, List<Outcome> outcomes) {
    long deadline = System.nanoTime() + Math.min(timeout, BURST_NANOS);
    int[] lengths = new int[points.size()];
    int sent = 0;
    int unanswered = 0;
    while (outcomes.size() < points.size()) {
      while (sent < points.size()
          && lines.waiting() < CHUNK_BYTES
          && (unanswered == 0 || unanswered + 2 * lengths[sent - 1] <= Pipes.PIPE_BYTES)) {
        lengths[sent] = lines.add(points.get(sent));
        unanswered += lengths[sent++];
      }
      boolean more = lines.waiting() > 0;
      lines.sendTo(process);
      if (!more) {
        // Looking at a pipe slows the process that writes to it, so much of the wait is slept.
        long expected = (sent - outcomes.size()) * nanosEach / (sent < points.size() ? 3 : 2);
        if (expected > MIN_SLEEP_NANOS) {
          LockSupport.parkNanos(expected - MIN_SLEEP_NANOS);
        }
        String answer = process.await(deadline, true);
        if (answer == null) {
          return;
        }
        for (; answer != null; answer = outcomes.size() < sent ? process.poll() : null) {
          unanswered -= lengths[outcomes.size()];
          outcomes.add(read(answer, process));
        }
      }
    }
  }

  /** Kills a process that gave no answer, and returns the failed evaluation. */
  private Outcome noAnswer(Pipes process) {
    Process parent = process.tree().parent();
    String error =
        process.kill(parent.isAlive() ? timeoutMessage(process) : exitMessage(parent.exitValue()));
    discard();
    if (closed || ProcessTree.isShuttingDown()) {
      throw stopped();
    }
    return spec.failed(error);
  }

  private String timeoutMessage(Pipes process) {
    return "gave no answer in %s s; it must %s, or needs a longer 'timeout'"
        .formatted(
            Numbers.exact(spec.timeout()),
            process.wroteBlankLine()
                ? "print nan and not a blank line for a point that fails, and flush its output"
                : answers == 0
                    ? "flush its output after each line, and not wait for its input to end"
                    : "flush its output after each line");
  }

  private String exitMessage(int status) {
    return "exited with status %s before it answered%s"
        .formatted(
            status,
            status == 0
                ? "; it must print its values on standard output"
                : answers == 1
                    ? "; if it answers one line and then ends, it must exit with 0"
                    : "");
  }

  private Pipes ready() {
    Pipes process = started();
    refuseUnasked(process, process.poll());
    return process;
  }

  private static void refuseUnasked(Pipes process, @Nullable String line) {
    if (line != null) {
      throw new ProcessException(
          process.kill(
              "wrote "
                  + Spelling.quote(line)
                  + " unasked; it must answer each line with exactly one"),
          AnswerLine.of(line).isNumeric());
    }
  }

  /**
   * Throws if an answer is left over, which means that an earlier one was taken for another
   * point's.
   */
  @Override
  public void finish() {
    Pipes process = evaluator;
    if (process != null && takesBursts) {
      refuseUnasked(process, process.await(System.nanoTime() + QUICK_NANOS, false));
    }
  }

  private synchronized Pipes started() {
    if (closed) {
      throw stopped();
    } else if (evaluator == null) {
      evaluator = start();
      answers = 0;
    }
    return evaluator;
  }

  private Pipes start() {
    // A letter for each value of a line, by which a word such as 007 is told from a number.
    String types =
        IntStream.range(0, spec.domain().size())
            .mapToObj(index -> spec.domain().type(index) == Variable.Type.WORDS ? "w" : "n")
            .collect(Collectors.joining());
    Pipes process =
        Pipes.start(
            ROLE,
            spec.command(),
            Map.of(
                "SWARMGRID_TYPES", types,
                "SWARMGRID_SEED", Integer.toString(assignment.seed()),
                "SWARMGRID_RUN", assignment.run(),
                "SWARMGRID_WORKER", Integer.toString(assignment.worker())));
    if (!spec.command().ownFolder()) {
      process.tree().watchFolder(assignment, distributed);
    }
    return process;
  }

  private static ProcessException stopped() {
    return new ProcessException("the evaluator was stopped");
  }

  private synchronized void discard() {
    if (evaluator != null) {
      evaluator.close();
      evaluator = null;
    }
  }

  @Override
  public void abort() {
    close();
  }

  @Override
  public void close() {
    closed = true;
    discard();
  }
}
