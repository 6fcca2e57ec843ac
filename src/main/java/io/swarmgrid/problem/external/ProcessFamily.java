package io.swarmgrid.problem.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A process and all that it starts. */
final class ProcessFamily implements AutoCloseable {
  /** Set in the environment, where it still marks a child whose parent has died. */
  private static final String MARK = "SWARMGRID_EVALUATOR";

  private static final Set<ProcessFamily> LIVE = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> LIVE.forEach(ProcessFamily::kill)));
  }

  private final Process parent;
  private final String token;
  private final Optional<Instant> started;
  private final @Nullable Path unpacked;

  private ProcessFamily(Process parent, String token, @Nullable Path unpacked) {
    this.parent = parent;
    this.token = token;
    this.unpacked = unpacked;
    started = ProcessHandle.current().info().startInstant();
  }

  /**
   * Starts a command in the job's folder or, on a machine without it, among copies of its files.
   */
  static ProcessFamily start(Command command) throws IOException {
    boolean atHome = !command.folder().isEmpty() && Files.isDirectory(Path.of(command.folder()));
    Path folder = atHome ? Path.of(command.folder()) : unpack(command);
    String token = UUID.randomUUID().toString();
    ProcessBuilder builder = new ProcessBuilder(command.words()).directory(folder.toFile());
    builder.environment().put(MARK, token);
    builder.environment().put("PYTHONUNBUFFERED", "1");
    ProcessFamily family = new ProcessFamily(builder.start(), token, atHome ? null : folder);
    LIVE.add(family);
    return family;
  }

  private static Path unpack(Command command) throws IOException {
    Path folder = Files.createTempDirectory("swarmgrid-evaluator");
    for (Map.Entry<String, byte[]> file : command.files().entrySet()) {
      Path copy = folder.resolve(file.getKey()).normalize();
      if (copy.startsWith(folder)) {
        Files.createDirectories(copy.getParent());
        Files.write(copy, file.getValue()).toFile().setExecutable(true);
      }
    }
    return folder;
  }

  Process parent() {
    return parent;
  }

  /** Waits a moment for the parent to exit, and returns whether it has. */
  boolean exited(long millis) {
    try {
      return parent.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  void kill() {
    List<ProcessHandle> children = parent.descendants().toList();
    // Through the handle, since Process.destroy also closes the pipes before they are read.
    parent.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    ProcessHandle.allProcesses().filter(this::isMarked).forEach(ProcessHandle::destroyForcibly);
  }

  /** Only Linux shows a process's environment; elsewhere an orphan goes unnoticed. */
  private boolean isMarked(ProcessHandle process) {
    Optional<Instant> start = process.info().startInstant();
    if (start.isEmpty() || started.isEmpty() || start.get().isBefore(started.get())) {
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

  @Override
  public void close() {
    kill();
    LIVE.remove(this);
    if (unpacked != null) {
      try (Stream<Path> files = Files.walk(unpacked)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      } catch (IOException | UncheckedIOException e) {
        // A leftover in the temporary folder is no reason to fail a finished run.
      }
    }
  }
}
