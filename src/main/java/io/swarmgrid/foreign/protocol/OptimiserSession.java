package io.swarmgrid.foreign.protocol;

import io.swarmgrid.api.Run;
import io.swarmgrid.api.Solution;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Pipes;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers an optimiser's requests until it exits. */
final class OptimiserSession {
  private final Run run;
  private final Pipes process;
  private final double timeout;
  private final Domain domain;
  private final OptimiserAdapter adapter;

  /**
   * Only an evaluation moves it, so that a process which talks and asks nothing still times out.
   */
  private long deadline;

  private boolean over;

  OptimiserSession(Run run, Pipes process, double timeout) {
    this.run = run;
    this.process = process;
    this.timeout = timeout;
    domain = Domain.of(run);
    adapter = new OptimiserAdapter(run);
  }

  void hold(int seed, Map<String, String> parameters) {
    process.sendLater(Messages.opening(run, domain, seed, parameters), false);
    extendDeadline();
    for (String line = next(); line != null; line = next()) {
      Request request = parse(line);
      if (request.result() != null) {
        accept(request.result());
      }
      if (request.evaluate() != null && over) {
        run.warn(
            "the optimiser asked for more after 'left' was 0, and was stopped with its answer so"
                + " far. It should send its last result then, and exit.");
        return;
      } else if (request.evaluate() != null) {
        answer(request.evaluate());
      }
    }
    int status = process.family().parent().exitValue();
    if (status != 0) {
      throw process.broken("exited with status " + status);
    } else if (!adapter.hasEvaluated() && !over) {
      throw process.broken("exited before it had asked for any evaluation");
    }
    adapter.warnIfUnspent();
  }

  private void extendDeadline() {
    deadline = System.nanoTime() + (long) (1e9 * timeout);
  }

  /** Returns the next line that is not blank; null once the process has ended. */
  private @Nullable String next() {
    while (true) {
      boolean alive = process.family().parent().isAlive();
      String line = process.await(deadline, true);
      if (line == null && !alive) {
        return process.rest();
      } else if (alive && System.nanoTime() - deadline > 0) {
        throw process.broken(
            over
                ? "had not exited " + Numbers.exact(timeout) + " s after 'left' was 0"
                : "asked for no evaluation in "
                    + Numbers.exact(timeout)
                    + " s; it must flush its output after each line, or needs a longer 'timeout'");
      } else if (line != null && !line.isBlank()) {
        return line;
      }
    }
  }

  private Request parse(String line) {
    try {
      return Request.parse(line, domain.size(), run.objectives());
    } catch (Request.Malformed e) {
      throw process.broken(String.valueOf(e.getMessage()));
    }
  }

  private void answer(List<double[]> points) {
    for (double[] x : points) {
      int place = domain.outside(x);
      if (place >= 0) {
        throw process.broken(
            "set %s to %s, outside its bounds %s to %s"
                .formatted(
                    domain.names().get(place),
                    Numbers.exact(x[place]),
                    Numbers.exact(domain.lower()[place]),
                    Numbers.exact(domain.upper()[place])));
      }
    }
    // A target is not checked after the last point, but at the next request, when the result has
    // had time to follow.
    List<OptimiserAdapter.Reply> replies =
        adapter.evaluate(points.stream().map(adapter::solutionAt).toList());
    over = replies.size() < points.size() || adapter.remaining() == 0;
    process.sendLater(Messages.reply(replies, over ? 0 : adapter.remaining()), over);
    if (!points.isEmpty()) {
      extendDeadline();
    }
  }

  private void accept(Request.Result result) {
    List<Solution> answer = new ArrayList<>();
    List<double[]> claimed = result.f();
    for (int row = 0; row < result.x().size(); row++) {
      answer.add(verified(result.x().get(row), claimed == null ? null : claimed.get(row)));
    }
    if (!answer.isEmpty()) {
      adapter.publish(() -> answer);
      adapter.stopArchiving();
    }
  }

  private Solution verified(double[] x, double @Nullable [] f) {
    if (domain.outside(x) < 0) {
      domain.snap(x);
    }
    return adapter
        .lookUp(x, f)
        .orElseThrow(
            () ->
                process.broken(
                    adapter
                        .lookUp(x, null)
                        .map(
                            real ->
                                "claimed f = %s for x = %s, which was never evaluated to that, but to %s"
                                    .formatted(
                                        Numbers.vector(Objects.requireNonNull(f)),
                                        Numbers.vector(x),
                                        Numbers.vector(real.f())))
                        .orElse(
                            "sent a result with a point that was never evaluated, x = "
                                + Numbers.vector(x)
                                + "; it must give points with the very digits that it asked"
                                + " about")));
  }
}
