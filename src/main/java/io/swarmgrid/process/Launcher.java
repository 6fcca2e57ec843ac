package io.swarmgrid.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Starts a command again and again, one at a time, each time in a fresh folder. */
public final class Launcher implements AutoCloseable {
  /** The files in that folder which get the standard output and error. */
  public static final String OUTPUT = "stdout.txt";

  public static final String ERRORS = "stderr.txt";

  private static final long MAX_LOG_BYTES = 1L << 30;
  private static final long WATCH_MILLIS = 100;
  private static final int MAX_BUSY_TRIES = 50;
  private static final long BUSY_NANOS = 10_000_000;

  private final WorkingDirectory installed;
  private final List<String> words;
  private final Map<String, String> environment = new HashMap<>();
  private final Map<String, byte[]> copied = new HashMap<>();
  private final String token = UUID.randomUUID().toString();
  private final Path root;
  private final Path nested;

  private long prepared;
  private Path folder;

  private @Nullable ProcessTree latest;
  private boolean closed;

  /** How a process ended. */
  public enum Ending {
    EXITED,
    TIMED_OUT,
    /** It was killed because it had printed more than 1 GiB. */
    FLOODED
  }

  /** The end of a process, and the status with which it exited by itself. */
  public record Exit(Ending ending, int status) {}

  /** Checks that this machine has the code that the job was read with. */
  public Launcher(Command command) throws IOException {

    environment.putAll(System.getenv());
    PythonPackage.addTo(command, environment);
    environment.entrySet().removeAll(System.getenv().entrySet());
    installed = WorkingDirectory.of(command);
    words = new ArrayList<>(installed.words());
    copied.putAll(command.files());
    copied.keySet().removeIf(name -> name.startsWith("/"));
    String program = words.get(0);
    if (copied.containsKey(program) && Executables.isGeneral(Path.of(program))) {
      // An interpreter, such as that of a Python environment, finds its libraries beside itself.
      copied.remove(program);
      words.set(0, installed.folder().resolve(program).toString());
    }
    root = Files.createTempDirectory("swarmgrid-evaluator");
    nested = nested(command.folder(), copied.keySet());
    folder = root;
  }

  /** Returns as much of the end of the job's folder as names such as ../lib/a.py climb out of. */
  private static Path nested(String home, Set<String> names) {
    int levels = 1;
    for (String name : names) {
      Path path = Path.of(name).normalize();
      while (path.startsWith("../".repeat(levels))) {
        levels++;
      }
    }
    Path deep = Path.of("job/".repeat(levels) + home);
    return deep.subpath(deep.getNameCount() - levels, deep.getNameCount());
  }

  /** Returns the program and its arguments, with the paths that they have on this machine. */
  public List<String> words() {
    return List.copyOf(words);
  }

  /**
   * Returns a folder that holds nothing but copies of the command's files, and some others, which
   * take the place of any with the same name. It lasts until the next call.
   */
  public synchronized Path prepare(Map<String, byte[]> others) throws IOException {
    requireOpen();
    WorkingDirectory.deleteTree(root.resolve(Long.toString(prepared)));
    // No path is used twice, since a child of the last program may still write to the old one.
    folder = root.resolve(Long.toString(++prepared)).resolve(nested);
    Files.createDirectories(folder);
    Map<Path, byte[]> files = new HashMap<>();
    for (Map<String, byte[]> some : List.of(copied, others)) {
      some.forEach((name, content) -> files.put(folder.resolve(name).normalize(), content));
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (!folder.equals(file.getKey().getParent())) {
        Files.createDirectories(file.getKey().getParent());
      }
      Files.write(file.getKey(), file.getValue()).toFile().setExecutable(true);
    }
    return folder;
  }

  /**
   * Runs the program in the prepared folder, and waits for its end.
   *
   * @param input the file in that folder which it gets on standard input; null for none
   */
  public Exit run(
      List<String> arguments, @Nullable String input, Map<String, String> variables, double seconds)
      throws IOException {
    File output = folder.resolve(OUTPUT).toFile();
    File errors = folder.resolve(ERRORS).toFile();
    ProcessBuilder builder =
        new ProcessBuilder(arguments)
            .directory(folder.toFile())
            .redirectOutput(output)
            .redirectError(errors)
            .redirectInput(input == null ? new File("/dev/null") : folder.resolve(input).toFile());
    builder.environment().putAll(environment);
    builder.environment().putAll(variables);
    builder.environment().put("PWD", folder.toString());
    ProcessTree tree = start(builder);
    long deadline = System.nanoTime() + (long) (1e9 * seconds);
    Ending ending = Ending.EXITED;
    while (ending == Ending.EXITED
        && !tree.awaitExit(
            Math.min(WATCH_MILLIS, 1 + (deadline - System.nanoTime()) / 1_000_000))) {
      if (Thread.currentThread().isInterrupted()) {
        close();
        throw stopped();
      } else if (System.nanoTime() - deadline > 0) {
        ending = Ending.TIMED_OUT;
      } else if (output.length() + errors.length() > MAX_LOG_BYTES) {
        ending = Ending.FLOODED;
      }
    }
    if (tree.isTerminated() || ProcessTree.isShuttingDown()) {
      // What it wrote on its way out, and its exit status, could pass for a finished result.
      throw stopped();
    } else if (ending != Ending.EXITED) {
      tree.kill();
      return new Exit(ending, -1);
    }
    return new Exit(ending, tree.parent().exitValue());
  }

  private synchronized ProcessTree start(ProcessBuilder builder) throws IOException {
    requireOpen();
    for (int tries = 1; ; tries++) {
      try {
        ProcessTree tree =
            ProcessTree.start(builder, token, () -> WorkingDirectory.deleteTree(root));
        // Looking for orphans takes longer than a quick program, so it is left to the last tree.
        if (latest != null) {
          latest.release();
        }
        latest = tree;
        return tree;
      } catch (IOException e) {
        // A process that another thread started while the program was copied holds it open briefly.
        if (tries == MAX_BUSY_TRIES
            || !String.valueOf(e.getMessage()).matches("(?s).*error[=:] ?26\\b.*")) {
          throw e;
        }
        LockSupport.parkNanos(BUSY_NANOS);
      }
    }
  }

  /** Throws if it has been closed, after which its folder may be gone. */
  public synchronized void requireOpen() {
    if (closed || ProcessTree.isShuttingDown()) {
      throw stopped();
    }
  }

  private static ProcessException stopped() {
    return new ProcessException("the evaluator was stopped");
  }

  /** Ends what still runs, and deletes the folder. Any thread may call this. */
  @Override
  public synchronized void close() {
    closed = true;
    if (latest != null) {
      latest.close();
    }
    WorkingDirectory.deleteTree(root);
    installed.delete();
  }
}
