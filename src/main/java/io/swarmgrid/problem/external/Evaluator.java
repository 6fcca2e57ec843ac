package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The pipes of one process. They are polled and never waited on, since a pipe has no timeout, and
 * waking a reader for each write costs more than a quick evaluation.
 */
final class Evaluator implements AutoCloseable {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int ERROR_TAIL = 2000;
  private static final long GRACE_MILLIS = 500;

  /** So many bytes fit an empty pipe, however they are parcelled, so writing them cannot block. */
  static final int PIPE_BYTES = System.getProperty("os.name", "").equals("Linux") ? 28_000 : 16_000;

  private static final long SPIN_NANOS = 100_000;
  private static final long LONGEST_PAUSE_NANOS = 20_000_000;

  private final ProcessFamily family;
  private final OutputStream input;
  private final InputStream output;
  private final InputStream errors;

  /** The last bytes of its standard error. It also guards that stream. */
  private final ByteArrayOutputStream errorTail = new ByteArrayOutputStream();

  /**
   * What has been read: the bytes from start to end are not yet taken, and none before scanned ends
   * a line.
   */
  private byte[] buffer = new byte[1 << 14];

  private int start;
  private int scanned;
  private int end;

  private Evaluator(ProcessFamily family) {
    this.family = family;
    input = family.parent().getOutputStream();
    output = family.parent().getInputStream();
    errors = family.parent().getErrorStream();
  }

  static Evaluator start(Command command, Map<String, String> environment) {
    try {
      Evaluator evaluator = new Evaluator(ProcessFamily.start(command, environment));
      daemon(evaluator::keepErrorsFlowing).start();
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

  ProcessFamily family() {
    return family;
  }

  /** Sends bytes. If the process is gone, its missing answer will say so. */
  void send(byte[] bytes, int length) {
    if (length <= PIPE_BYTES) {
      write(bytes, length);
    } else {
      byte[] copy = Arrays.copyOf(bytes, length);
      daemon(() -> write(copy, length)).start();
    }
  }

  private void write(byte[] bytes, int length) {
    try {
      input.write(bytes, 0, length);
      input.flush();
    } catch (IOException e) {
      // It has closed its input.
    }
  }

  /** Returns the next line if the whole of it has arrived. */
  @Nullable String poll() {
    do {
      for (; scanned < end; scanned++) {
        if (buffer[scanned] == '\n') {
          String line = new String(buffer, start, scanned - start, UTF_8);
          start = ++scanned;
          return line;
        }
      }
      if (end - start > LONGEST_LINE) {
        throw broken("wrote a line of more than " + Numbers.count(LONGEST_LINE, "character"));
      }
    } while (fill());
    return null;
  }

  private boolean fill() {
    try {
      int available = output.available();
      if (available <= 0) {
        return false;
      }
      if (end == buffer.length || start == end) {
        byte[] room = end - start > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, room, 0, end - start);
        buffer = room;
        scanned -= start;
        end -= start;
        start = 0;
      }
      int count = output.read(buffer, end, Math.min(available, buffer.length - end));
      end += Math.max(count, 0);
      return count > 0;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Returns the next line; null if the process ends or a deadline passes first.
   *
   * @param eager whether it is the last one awaited, so that every microsecond counts
   */
  @SuppressWarnings("ThreadPriorityCheck") // The shortest sleep is several answers long.
  @Nullable String await(long deadline, boolean eager) {
    long begun = System.nanoTime();
    while (true) {
      boolean alive = family.parent().isAlive();
      String line = poll();
      long now = System.nanoTime();
      if (line != null || !alive || now - deadline > 0) {
        return line;
      } else if (Thread.currentThread().isInterrupted()) {
        throw broken("was interrupted");
      } else if (eager && now - begun < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(Math.min((now - begun) / 64 + 1, LONGEST_PAUSE_NANOS));
      }
    }
  }

  /** A process that logs much would otherwise stop at a full pipe. */
  private void keepErrorsFlowing() {
    for (long pause = 0; family.parent().isAlive(); LockSupport.parkNanos(pause)) {
      pause = readErrors() ? 0 : Math.min(2 * pause + SPIN_NANOS, LONGEST_PAUSE_NANOS);
    }
  }

  /** Takes what has arrived on standard error, and returns whether anything had. */
  private boolean readErrors() {
    synchronized (errorTail) {
      try {
        byte[] arrived = errors.readNBytes(errors.available());
        errorTail.write(arrived);
        if (errorTail.size() > ERROR_TAIL) {
          byte[] all = errorTail.toByteArray();
          errorTail.reset();
          errorTail.write(all, all.length - ERROR_TAIL, ERROR_TAIL);
        }
        return arrived.length > 0;
      } catch (IOException e) {
        return false; // The process was killed, and what it wrote until then is in the tail.
      }
    }
  }

  /** Kills the process, and returns a sentence that says what it did and what it last logged. */
  String end(String what) {
    family.kill();
    return describe(what);
  }

  /** Returns such a sentence of a process that goes on. */
  String describe(String what) {
    synchronized (errorTail) {
      readErrors();
      String tail = errorTail.toString(UTF_8).strip();
      return "the evaluator "
          + what
          + "."
          + (tail.isEmpty() ? "" : " Its standard error ends: " + tail);
    }
  }

  /** Drops what has been logged, so that it is not quoted for another point. */
  void forgetErrors() {
    synchronized (errorTail) {
      errorTail.reset();
    }
  }

  /** Kills a process that broke the protocol, and returns what ends its run. */
  EvaluatorException broken(String what) {
    return new EvaluatorException(end(what));
  }

  /** Ends the input, which asks the process to exit, and then makes sure that it has. */
  @Override
  public void close() {
    daemon(this::endInput).start();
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
