package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.RandomStream;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.process.Launcher;
import io.swarmgrid.process.ProcessException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts a program for each design, in a fresh folder, and reads its values when it has exited. */
public final class PerDesignEvaluator implements Evaluator {
  private static final int LOG_TAIL = 1000;

  private final ExternalSpec spec;
  private final PerDesign program;
  private final Assignment assignment;
  private final FolderStore folders;
  private final AnswerReader reader;

  private @Nullable Launcher launcher;
  private boolean closed;

  /**
   * One start of the program.
   *
   * @param folder lasts until the next start
   * @param readings one for each source; none unless the program exited with status 0
   */
  public record Call(List<String> words, Path folder, List<Reading> readings, Outcome outcome) {}

  public PerDesignEvaluator(ExternalSpec spec, Assignment assignment, FolderStore folders) {
    this.spec = spec;
    this.assignment = assignment;
    this.folders = folders;
    program = Objects.requireNonNull(spec.perDesign());
    reader = new AnswerReader(program.sources());
  }

  @Override
  public void evaluate(List<Evaluation> batch, long tolerated) {
    Evaluation evaluation = batch.get(0);
    Call call = call(evaluation);
    Outcome outcome = call.outcome;
    String error = outcome.error();
    boolean keeps =
        program.keep() == PerDesign.Keep.ALL
            || (program.keep() == PerDesign.Keep.FAILED && error != null);
    String kept = keeps ? keep(evaluation.number(), call.folder) : "";
    evaluation.complete(
        error == null
            ? outcome
            : new Outcome(outcome.values(), outcome.outputs(), error + kept + logs(call.folder)));
  }

  /** Runs the program on one design, and keeps nothing. */
  public Call call(Evaluation evaluation) {
    double[] x = evaluation.x();
    // A program that is seeded alike would give each repeat the same answer.
    int seed =
        evaluation.repeat() == 0
            ? assignment.seed()
            : (int)
                (new RandomStream(((long) evaluation.repeat() << 32) + assignment.seed()).nextLong()
                    >>> 33);
    try {
      Launcher started = launcher();
      Map<String, byte[]> filled = new HashMap<>();
      program.templates().forEach((name, template) -> filled.put(name, template.fill(x, seed)));
      List<String> words = new ArrayList<>(started.words());
      for (int i = 1; i < words.size(); i++) {
        if (spec.command().words().get(i).contains("{{")) {
          words.set(i, new String(program.words().get(i).fill(x, seed), UTF_8));
        }
      }
      Path folder = started.prepare(filled);
      for (AnswerSource source : program.sources()) {
        if (source.file().contains("/")) {
          Files.createDirectories(folder.resolve(source.file()).getParent());
        }
      }
      Map<String, String> environment =
          Map.of(
              Template.SEED,
              Integer.toString(seed),
              "SWARMGRID_RUN",
              assignment.run(),
              "SWARMGRID_WORKER",
              Integer.toString(assignment.worker()),
              "SWARMGRID_EVALUATION",
              Long.toString(evaluation.number()));
      Launcher.Exit exit = started.run(words, program.input(), environment, spec.timeout());
      List<Reading> readings = exit.status() == 0 ? reader.read(folder) : List.of();
      started.requireOpen();
      return new Call(
          words,
          folder,
          readings,
          readings.isEmpty() ? spec.failed(describe(exit)) : outcome(readings));
    } catch (IOException e) {
      throw new ProcessException("the evaluator did not start: " + e.getMessage());
    }
  }

  private String describe(Launcher.Exit exit) {
    return switch (exit.ending()) {
      case EXITED -> "the program exited with status " + exit.status() + ".";
      case TIMED_OUT ->
          "the program had not ended after %s s; it may need a longer 'timeout'."
              .formatted(Numbers.exact(spec.timeout()));
      case FLOODED -> "the program printed more than 1 GiB, and was stopped.";
    };
  }

  /** A design that breaks a constraint needs no other value. */
  private Outcome outcome(List<Reading> readings) {
    double[] values = readings.stream().mapToDouble(Reading::value).toArray();
    int objectives = spec.maximized().length;
    IntPredicate isBad =
        i ->
            readings.get(i).absent()
                || (i < objectives + spec.constraints() && !Double.isFinite(values[i]));
    String error =
        IntStream.range(0, values.length)
            .filter(isBad)
            .mapToObj(i -> describe(program.sources().get(i), readings.get(i)))
            .findFirst()
            .orElse("");
    Outcome outcome = spec.outcome(values, () -> error);
    boolean infeasible =
        Arrays.stream(outcome.values()).skip(objectives).anyMatch(excess -> excess > 0);
    return error.isEmpty() || infeasible
        ? outcome
        : new Outcome(outcome.values(), outcome.outputs(), error);
  }

  private static String describe(AnswerSource source, Reading reading) {
    return (reading.absent() ? "%s was not found in %s: %s." : "%s is not finite: %s has %s.")
        .formatted(Spelling.quote(source.name()), source.describeFile(), reading.found());
  }

  /** Returns the sentence that an error says of the folder. */
  private String keep(long number, Path folder) {
    String why;
    try {
      Optional<String> place = folders.keep(number, folder, program.keptBytes());
      if (place.isPresent()) {
        return " Its folder is kept as " + place.get() + ".";
      }
      why =
          "the run's folders would pass its 'keep-limit' of "
              + (program.keptBytes() >> 20)
              + " MiB";
    } catch (IOException | RuntimeException e) {
      // A file's name may be illegal where the results are, which is no reason to end the run.
      why = String.valueOf(e.getMessage());
    }
    if (program.keep() == PerDesign.Keep.ALL) {
      assignment.warn("not every evaluation's folder was kept.\nThe reason for one: " + why + ".");
    }
    return " Its folder is not kept: " + why + ".";
  }

  /** Returns the sentence that an error says of what the program printed last. */
  public static String logs(Path folder) {
    String errors = AnswerReader.end(folder.resolve(Launcher.ERRORS), LOG_TAIL);
    String output =
        errors.isEmpty() ? AnswerReader.end(folder.resolve(Launcher.OUTPUT), LOG_TAIL) : "";
    return !errors.isEmpty()
        ? " Its standard error ends: " + errors
        : output.isEmpty() ? "" : " Its standard output ends: " + output;
  }

  private synchronized Launcher launcher() throws IOException {
    if (closed) {
      throw new ProcessException("the evaluator was stopped");
    } else if (launcher == null) {
      launcher = new Launcher(spec.command());
    }
    return launcher;
  }

  @Override
  public void abort() {
    close();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (launcher != null) {
      launcher.close();
    }
  }
}
