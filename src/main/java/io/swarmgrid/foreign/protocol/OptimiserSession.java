package io.swarmgrid.foreign.protocol;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.protocol.RequestParser.Request;
import io.swarmgrid.foreign.protocol.RequestParser.Result;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Pipes;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers an optimiser's requests until it exits. */
final class OptimiserSession {
  private final Run run;
  private final Pipes process;
  private final double timeout;
  private final Domain domain;
  private final OptimiserAdapter adapter;

  /** Only an evaluation extends it, so that a process which only sends results still times out. */
  private long deadline;

  private boolean budgetEnded;

  OptimiserSession(Run run, Pipes process, double timeout) {
    this.run = run;
    this.process = process;
    this.timeout = timeout;
    domain = Domain.of(run);
    adapter = new OptimiserAdapter(run);
  }

  void serve(int seed, Map<String, String> parameters) {
    process.sendLater(Messages.header(run, domain, seed, parameters), false);
    extendDeadline();
    RequestParser parser = new RequestParser(process, domain.size(), run.objectives());
    for (String line = nextLine(); line != null; line = nextLine()) {
      Request request = parser.parse(line);
      if (request.result() != null) {
        accept(request.result());
      }
      if (request.evaluate() != null && budgetEnded) {
        run.warn(
            "the optimiser asked for more after 'left' was 0, and was stopped with its answer so"
                + " far. It should send its last result then, and exit.");
        return;
      } else if (request.evaluate() != null) {
        evaluate(request.evaluate());
      }
    }
    int status = process.tree().parent().exitValue();
    if (status != 0) {
      throw process.protocolError("exited with status " + status);
    } else if (!adapter.hasEvaluated() && !budgetEnded) {
      throw process.protocolError("exited before it had asked for any evaluation");
    }
    adapter.warnIfUnspent();
  }

  private void extendDeadline() {
    deadline = System.nanoTime() + (long) (1e9 * timeout);
  }

  /** Returns the next line that is not blank; null once the process has ended. */
  private @Nullable String nextLine() {
    while (true) {
      boolean alive = process.tree().parent().isAlive();
      String line = process.await(deadline, true);
      if (line == null && !alive) {
        return process.unterminatedLine();
      } else if (alive && System.nanoTime() - deadline > 0) {
        throw process.protocolError(
            budgetEnded
                ? "had not exited " + Numbers.exact(timeout) + " s after 'left' was 0"
                : "asked for no evaluation in "
                    + Numbers.exact(timeout)
                    + " s; it must flush its output after each line, or needs a longer 'timeout'");
      } else if (line != null && !line.isBlank()) {
        return line;
      }
    }
  }

  private void evaluate(List<double[]> points) {
    for (double[] x : points) {
      int index = domain.outside(x);
      if (index >= 0) {
        throw process.protocolError(
            "set %s to %s, outside its bounds %s to %s"
                .formatted(
                    domain.names().get(index),
                    Numbers.exact(x[index]),
                    Numbers.exact(domain.lower()[index]),
                    Numbers.exact(domain.upper()[index])));
      }
    }
    // A target is not checked after the last point, but at the next request, when the result has
    // had time to follow.
    List<Solution> batch = points.stream().map(adapter::solutionAt).toList();
    List<OptimiserAdapter.Reply> replies = adapter.evaluate(batch);
    for (int i = 0; i < replies.size(); i++) {
      // The optimiser is not told if a point was moved to meet a linear constraint.
      domain.snap(points.get(i));
      if (!Arrays.equals(points.get(i), batch.get(i).x())) {
        adapter.alias(points.get(i), batch.get(i));
      }
    }
    budgetEnded = replies.size() < points.size() || adapter.remaining() == 0;
    process.sendLater(Messages.reply(replies, budgetEnded ? 0 : adapter.remaining()), budgetEnded);
    if (!points.isEmpty()) {
      extendDeadline();
    }
  }

  private void accept(Result result) {
    List<Solution> solutions = new ArrayList<>();
    List<double[]> claimed = result.f();
    for (int row = 0; row < result.x().size(); row++) {
      solutions.add(verified(result.x().get(row), claimed == null ? null : claimed.get(row)));
    }
    if (!solutions.isEmpty()) {
      adapter.publish(() -> solutions);
      adapter.stopArchiving();
    }
  }

  private Solution verified(double[] x, double @Nullable [] f) {
    if (domain.outside(x) < 0) {
      domain.snap(x);
    }
    return adapter.lookUp(x, f).orElseThrow(() -> process.protocolError(discrepancy(x, f)));
  }

  private String discrepancy(double[] x, double @Nullable [] f) {
    Optional<Solution> real = adapter.lookUp(x, null);
    return real.isEmpty() || f == null
        ? "sent a result with a point that was never evaluated, x = %s; it must give points with the very digits that it asked about"
            .formatted(Numbers.vector(x))
        : "claimed f = %s for x = %s, which was never evaluated to that, but to %s"
            .formatted(Numbers.vector(f), Numbers.vector(x), Numbers.vector(real.get().f()));
  }
}
