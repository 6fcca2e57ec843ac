package io.swarmgrid.process;

import io.swarmgrid.api.Assignment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** A process and all that it starts. */
public final class ProcessTree implements AutoCloseable {
  /** Set in the environment, where it still marks a child whose parent has died. */
  private static final String MARK = "SWARMGRID_EVALUATOR";

  /** The time between SIGTERM and SIGKILL, in which a client can stop its container or its job. */
  private static final long GRACE_NANOS = 3_000_000_000L;

  private static final long POLL_NANOS = 2_000_000;

  private static final Optional<Instant> JVM_START = ProcessHandle.current().info().startInstant();
  private static final Set<ProcessTree> LIVE = ConcurrentHashMap.newKeySet();

  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::shutDown));
  }

  private final Process parent;
  private final String token;

  private final Path folder;
  private final Runnable cleanUp;
  private volatile Runnable unwatch = () -> {};

  private volatile boolean terminated;
  private long graceEnds;

  /** The known processes that have been told to end, and may not have yet. */
  private List<ProcessHandle> ending = List.of();

  private final List<InputStream> heldPipes = new ArrayList<>();

  private ProcessTree(Process parent, String token, Path folder, Runnable cleanUp) {
    this.parent = parent;
    this.token = token;
    this.folder = folder;
    this.cleanUp = cleanUp;
  }

  private static void shutDown() {
    shuttingDown = true;
    // All get their signal first, so that their grace periods overlap.
    LIVE.forEach(ProcessTree::terminate);
    LIVE.forEach(ProcessTree::close);
    PythonPackage.delete();
  }

  /** Returns whether this JVM is ending, so that it is no evaluator's fault if it dies. */
  public static boolean isShuttingDown() {
    return shuttingDown;
  }

  static ProcessTree start(Command command, Map<String, String> environment) throws IOException {
    WorkingDirectory directory = WorkingDirectory.of(command);
    ProcessBuilder builder =
        new ProcessBuilder(directory.words()).directory(directory.folder().toFile());
    builder.environment().putAll(environment);
    try {
      PythonPackage.addTo(command, builder.environment());
      return start(builder, UUID.randomUUID().toString(), directory::delete);
    } catch (IOException e) {
      directory.delete();
      throw e;
    }
  }

  /**
   * Starts a process in the builder's folder.
   *
   * @param token marks it and its children. Trees with one token end each other's orphans.
   * @param cleanUp what to do once it is closed, also when the JVM ends
   */
  static ProcessTree start(ProcessBuilder builder, String token, Runnable cleanUp)
      throws IOException {
    if (shuttingDown) {
      throw new IOException("Swarmgrid is stopping");
    } else if (!argumentCharset().newEncoder().canEncode(String.join("", builder.command()))) {
      throw new IOException(
          "this machine's locale would turn letters of the command into '?'. Set LC_ALL=C.UTF-8 for"
              + " the executors");
    }
    builder.environment().put(MARK, token);
    ProcessTree tree =
        new ProcessTree(builder.start(), token, builder.directory().toPath(), cleanUp);
    LIVE.add(tree);
    if (shuttingDown) {
      tree.close();
    }
    return tree;
  }

  /** Java 17 encodes arguments by its default, and later ones by the locale. */
  private static Charset argumentCharset() {
    return Runtime.version().feature() == 17
        ? Charset.defaultCharset()
        : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  }

  /** Warns a run if files are overwritten in the folder while others use it too. */
  public void watchFolder(Assignment assignment, boolean distributed) {
    unwatch = FolderWatch.subscribe(folder, assignment, parent.pid(), distributed);
  }

  public Process parent() {
    return parent;
  }

  /** Waits a moment for the parent to exit, and returns whether it has. */
  boolean awaitExit(long millis) {
    try {
      return parent.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Returns whether it has been told to end. */
  boolean isTerminated() {
    return terminated;
  }

  /** Sends SIGTERM to all, once: a second would break off their cleaning up. */
  private synchronized void terminate() {
    if (!terminated) {
      terminated = true;
      ending = members();
      holdPipes();
      // Through the handles, since Process.destroy also closes the pipes before they are read.
      ending.forEach(ProcessHandle::destroy);
      graceEnds = System.nanoTime() + GRACE_NANOS;
    }
  }

  /**
   * Java closes the pipes when the parent exits, and a child that then printed a word while it
   * cleaned up would die of SIGPIPE. Linux lets us keep them open.
   */
  private void holdPipes() {
    for (int stream = 1; stream <= 2 && ending.size() > 1 && parent.isAlive(); stream++) {
      Path pipe = Path.of("/proc", Long.toString(parent.pid()), "fd", Integer.toString(stream));
      try {
        if (Files.readSymbolicLink(pipe).toString().startsWith("pipe:")) {
          heldPipes.add(Files.newInputStream(pipe));
        }
      } catch (IOException e) {
        // This is another system, or the parent has just exited.
      }
    }
  }

  /** Ends all: by SIGTERM, and by SIGKILL those that outlast the grace period. */
  public synchronized void kill() {
    terminate();
    // A cancelled run is interrupted, and its processes need their grace period all the same.
    boolean interrupted = false;
    while (isAnyRunning() && System.nanoTime() - graceEnds < 0) {
      interrupted |= Thread.interrupted();
      LockSupport.parkNanos(POLL_NANOS);
    }
    if (!ending.isEmpty()) {
      members().forEach(ProcessHandle::destroyForcibly);
      ending = List.of();
    }
    heldPipes.forEach(IOUtils::closeQuietly);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isAnyRunning() {
    if (!ending.isEmpty() && ending.stream().noneMatch(ProcessTree::isRunning)) {
      ending = members(); // They may have started others to clean up.
    }
    return parent.isAlive() || ending.stream().anyMatch(ProcessTree::isRunning);
  }

  /** The parent comes first, so that it cannot go on to start another child. */
  private List<ProcessHandle> members() {
    List<ProcessHandle> known =
        Stream.concat(Stream.of(parent.toHandle()), ending.stream())
            .filter(ProcessHandle::isAlive)
            .toList();
    return Stream.of(
            known.stream(),
            known.stream()
                .filter(process -> process.parent().filter(known::contains).isEmpty())
                .flatMap(ProcessHandle::descendants),
            ProcessHandle.allProcesses().filter(this::isMarked))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  /** A dead orphan counts as alive until it is reaped, but has no command by then. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  /** Only Linux shows a process's environment; elsewhere an orphan goes unnoticed. */
  private boolean isMarked(ProcessHandle process) {
    Optional<Instant> start = process.info().startInstant();
    if (start.isEmpty() || JVM_START.isEmpty() || start.get().isBefore(JVM_START.get())) {
      return false;
    }
    try {
      Path environment = Path.of("/proc", Long.toString(process.pid()), "environ");
      return Files.readString(environment, StandardCharsets.ISO_8859_1)
          .contains(MARK + "=" + token);
    } catch (IOException e) {
      return false;
    }
  }

  /** Forgets a tree whose parent has exited, and leaves its orphans to another with its token. */
  void release() {
    LIVE.remove(this);
  }

  @Override
  public void close() {
    kill();
    release();
    unwatch.run();
    cleanUp.run();
  }
}
