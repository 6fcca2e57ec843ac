package io.swarmgrid.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The pipes of one process. They are polled and never waited on, since a pipe has no timeout, and
 * waking a reader for each write costs more than a quick evaluation.
 */
public final class Pipes implements AutoCloseable {
  private static final ThreadFactory THREADS = Daemons.named("pipe");

  private static final int ERROR_TAIL = 2000;
  private static final long EXIT_MILLIS = 500;

  /**
   * So many bytes fit an empty pipe, however the writes are split, so writing them cannot block.
   */
  public static final int PIPE_BYTES =
      System.getProperty("os.name", "").equals("Linux") ? 28_000 : 16_000;

  /** An endless preamble, or endless blank lines, must leave time to look at the clock. */
  private static final int MAX_FILLS = 64;

  private static final long SPIN_NANOS = 100_000;
  private static final long MAX_PAUSE_NANOS = 20_000_000;

  /**
   * What a process is to a run.
   *
   * @param noun what messages call it
   * @param maxLineBytes the most bytes that it may write in one line
   */
  public record Role(String noun, int maxLineBytes) {}

  private final Role role;
  private final ProcessTree tree;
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

  /**
   * Until the Python package has sent its greeting, the output is the script's own, and counts as
   * its log.
   */
  private boolean inPreamble;

  private boolean wroteBlankLine;
  private @Nullable ExecutorService writer;

  private Pipes(Role role, ProcessTree tree, boolean inPreamble) {
    this.inPreamble = inPreamble;
    this.role = role;
    this.tree = tree;
    input = tree.parent().getOutputStream();
    output = tree.parent().getInputStream();
    errors = tree.parent().getErrorStream();
  }

  public static Pipes start(Role role, Command command, Map<String, String> environment) {
    try {
      Pipes pipes =
          new Pipes(
              role, ProcessTree.start(command, environment), PythonPackage.isImportedBy(command));
      THREADS.newThread(pipes::drainErrors).start();
      return pipes;
    } catch (IOException e) {
      throw new ProcessException("the " + role.noun + " did not start: " + e.getMessage());
    }
  }

  public ProcessTree tree() {
    return tree;
  }

  /** Sends bytes. If the process is gone, its missing answer will say so. */
  public void send(byte[] bytes, int length) {
    if (length <= PIPE_BYTES) {
      write(bytes, length);
    } else {
      byte[] copy = Arrays.copyOf(bytes, length);
      THREADS.newThread(() -> write(copy, length)).start();
    }
  }

  /**
   * Sends bytes from another thread, for a process that may leave any amount unread.
   *
   * @param last whether to end its input after them
   */
  public void sendLater(byte[] bytes, boolean last) {
    if (writer == null) {
      writer = Executors.newSingleThreadExecutor(THREADS);
    }
    writer.execute(
        () -> {
          write(bytes, bytes.length);
          if (last) {
            endInput();
          }
        });
  }

  private void write(byte[] bytes, int length) {
    try {
      input.write(bytes, 0, length);
      input.flush();
    } catch (IOException e) {
      // It has closed its input.
    }
  }

  /** Returns the next line that is not blank, if the whole of it has arrived. */
  public @Nullable String poll() {
    int fills = 0;
    boolean skipped = false;
    do {
      for (; scanned < end; scanned++) {
        if (buffer[scanned] == '\n') {
          String line = new String(buffer, start, scanned - start, UTF_8);
          start = scanned + 1;
          if (line.isBlank()) {
            wroteBlankLine |= !inPreamble;
          } else if (!inPreamble) {
            scanned++;
            return line;
          } else if (line.strip().equals(PythonPackage.GREETING)) {
            inPreamble = false;
          } else {
            log((line + "\n").getBytes(UTF_8));
          }
          skipped = true;
        }
      }
      if (end - start > role.maxLineBytes) {
        throw protocolError(
            "wrote a line of more than " + Numbers.count(role.maxLineBytes, "character"));
      }
    } while (fill() && !(skipped && ++fills >= MAX_FILLS));
    return null;
  }

  public boolean wroteBlankLine() {
    return wroteBlankLine;
  }

  /**
   * Takes what a process that has ended wrote after its last line break; null if that is nothing.
   */
  public @Nullable String unterminatedLine() {
    String text = new String(buffer, start, end - start, UTF_8);
    start = scanned = end;
    return text.isBlank() || inPreamble ? null : text;
  }

  private boolean fill() {
    try {
      int available = output.available();
      if (available <= 0) {
        return false;
      }
      if (end == buffer.length || start == end) {
        byte[] target = end - start > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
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
  public @Nullable String await(long deadline, boolean eager) {
    long begun = System.nanoTime();
    while (true) {
      boolean alive = tree.parent().isAlive();
      String line = poll();
      long now = System.nanoTime();
      if (tree.isTerminated()) {
        // What it prints on its way out, and its exit status, could pass for a finished result.
        throw new ProcessException("the " + role.noun + " was stopped");
      } else if (line != null || !alive || now - deadline > 0) {
        return line;
      } else if (Thread.currentThread().isInterrupted()) {
        throw protocolError("was interrupted");
      } else if (eager && now - begun < SPIN_NANOS) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(Math.min((now - begun) / 64 + 1, MAX_PAUSE_NANOS));
      }
    }
  }

  /** A process that logs much would otherwise stop at a full pipe. */
  private void drainErrors() {
    for (long pause = 0; tree.parent().isAlive(); LockSupport.parkNanos(pause)) {
      pause = readErrors() ? 0 : Math.min(2 * pause + SPIN_NANOS, MAX_PAUSE_NANOS);
    }
  }

  /** Takes what has arrived on standard error, and returns whether anything had. */
  private boolean readErrors() {
    synchronized (errorTail) {
      try {
        byte[] arrived = errors.readNBytes(errors.available());
        log(arrived);
        return arrived.length > 0;
      } catch (IOException e) {
        return false; // The process was killed, and what it wrote until then is in the tail.
      }
    }
  }

  private void log(byte[] bytes) {
    synchronized (errorTail) {
      errorTail.writeBytes(bytes);
      if (errorTail.size() > ERROR_TAIL) {
        byte[] all = errorTail.toByteArray();
        errorTail.reset();
        errorTail.write(all, all.length - ERROR_TAIL, ERROR_TAIL);
      }
    }
  }

  /** Kills the process, and returns a sentence that says what it did and what it last logged. */
  public String kill(String what) {
    String sentence = describe(what);
    tree.kill();
    return sentence;
  }

  /** Returns the same sentence, and leaves the process running. */
  public String describe(String what) {
    synchronized (errorTail) {
      readErrors();
      String tail = errorTail.toString(UTF_8).strip();
      return "the %s %s.%s"
          .formatted(role.noun, what, tail.isEmpty() ? "" : " Its standard error ends: " + tail);
    }
  }

  /** Drops what has been logged, so that it is not quoted for another point. */
  public void clearErrors() {
    synchronized (errorTail) {
      errorTail.reset();
    }
  }

  /** Kills a process that broke the protocol, and returns the exception that ends its run. */
  public ProcessException protocolError(String what) {
    return new ProcessException(kill(what));
  }

  /** Ends the input, which asks the process to exit, and then makes sure that it has. */
  @Override
  public void close() {
    if (writer != null) {
      writer.shutdown();
    }
    THREADS.newThread(this::endInput).start();
    tree.awaitExit(EXIT_MILLIS);
    tree.close();
  }

  private void endInput() {
    IOUtils.closeQuietly(input);
  }
}
