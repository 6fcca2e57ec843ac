package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A conversation with a process, a line each way, that can neither hang nor outlive its run. */
final class Evaluator implements AutoCloseable {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int ERROR_TAIL = 2000;
  private static final long GRACE_MILLIS = 500;

  private final ExternalSpec spec;
  private final ProcessFamily family;
  private final Writer input;
  private final Reader output;
  private final StringBuilder errorTail = new StringBuilder();
  private final Thread errorReader;

  /** Pipes cannot be read or written with a timeout, so this thread blocks on them instead. */
  private final ExecutorService talker = Executors.newSingleThreadExecutor(Evaluator::daemon);

  private Evaluator(ExternalSpec spec, ProcessFamily family) {
    this.spec = spec;
    this.family = family;
    input = family.parent().outputWriter(UTF_8);
    output = family.parent().inputReader(UTF_8);
    errorReader = daemon(this::readErrors);
  }

  static Evaluator start(ExternalSpec spec) {
    try {
      Evaluator evaluator = new Evaluator(spec, ProcessFamily.start(spec.command()));
      evaluator.errorReader.start();
      return evaluator;
    } catch (IOException e) {
      throw new EvaluatorException("the evaluator did not start: " + e.getMessage());
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "swarmgrid-evaluator");
    thread.setDaemon(true);
    return thread;
  }

  String ask(String request) {
    try {
      return talker
          .submit(() -> exchange(request))
          .get((long) (1000 * spec.timeout()), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw failure(
          "gave no answer in "
              + Numbers.exact(spec.timeout())
              + " s; it must flush its output after each line, or needs a longer timeout");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof EvaluatorException misbehaviour) {
        throw misbehaviour;
      }
      throw failure(
          family.exited(GRACE_MILLIS)
              ? "exited with status " + family.parent().exitValue() + " before it answered"
              : "closed its input or output");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("was interrupted");
    }
  }

  private String exchange(String request) throws IOException {
    if (output.ready()) {
      throw failure(
          "wrote "
              + Spelling.quote(readLine())
              + " unasked; it must answer each line with exactly one");
    }
    input.write(request + "\n");
    input.flush();
    return readLine();
  }

  private String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = output.read(); c != '\n'; c = output.read()) {
      if (c < 0) {
        throw new IOException("end of output");
      } else if (line.length() == LONGEST_LINE) {
        throw failure("wrote a line of more than " + Numbers.count(LONGEST_LINE, "character"));
      }
      line.append((char) c);
    }
    return line.toString();
  }

  private void readErrors() {
    char[] buffer = new char[ERROR_TAIL];
    try (Reader errors = family.parent().errorReader(UTF_8)) {
      for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
        synchronized (errorTail) {
          errorTail
              .append(buffer, 0, count)
              .delete(0, Math.max(0, errorTail.length() - ERROR_TAIL));
        }
      }
    } catch (IOException e) {
      // The process was killed, and what it wrote until then is in the tail.
    }
  }

  /** Kills the process, and returns an exception that says what it did and what it last logged. */
  EvaluatorException failure(String what) {
    family.kill();
    try {
      errorReader.join(GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (errorTail) {
      String tail = errorTail.toString().strip();
      return new EvaluatorException(
          "the evaluator "
              + what
              + "."
              + (tail.isEmpty() ? "" : " Its standard error ends: " + tail));
    }
  }

  /** Ends the input, which asks the process to exit, and then makes sure that it has. */
  @Override
  public void close() {
    talker.execute(this::endInput);
    talker.shutdown();
    family.exited(GRACE_MILLIS);
    family.close();
  }

  private void endInput() {
    try {
      input.close();
    } catch (IOException e) {
      // It has exited already.
    }
  }
}
