package io.swarmgrid.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes the class-data archive that speeds up later starts. The launcher has the JVM list the
 * classes that it loads, and names the archive in a property. Only a command that succeeds, and so
 * has loaded a typical set, makes it; and it leaves that to a process of its own, so that it can
 * return at once.
 */
public final class ClassArchive {
  private static final int MIN_CLASSES = 15_000;
  private static final int MAX_MINUTES = 20;

  /**
   * Marks the classes that the JVM generates for method handles. They have no file, and JDK 17
   * crashes on finding one in an archive while Flight Recorder watches classes load.
   */
  private static final String GENERATED = "[SPECIES_RESOLVE]";

  private ClassArchive() {}

  static void makeIfAsked(boolean succeeded) {
    String archive = System.getProperty("swarmgrid.archive");
    if (archive == null) {
      return;
    }
    Path list = Path.of(archive + "." + ProcessHandle.current().pid() + ".list");
    Path copy = Path.of(list + ".whole");
    try {
      String classes = Files.readString(list);
      if (succeeded && classes.lines().count() >= MIN_CLASSES) {
        // The JVM is still adding to the list, perhaps in the middle of a line.
        String whole = classes.substring(0, classes.lastIndexOf('\n') + 1);
        Files.write(copy, whole.lines().filter(line -> !line.contains(GENERATED)).toList());
        java("-Xmx32m", "-XX:+UseSerialGC", ClassArchive.class.getName(), copy.toString(), archive);
      }
    } catch (IOException e) {
      // Starts stay as slow as this one, and nothing else depends on the archive.
      copy.toFile().delete();
    } finally {
      list.toFile().delete();
    }
  }

  /** Takes the list, which it deletes, and the archive to make, unless another is making it. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path list = Path.of(args[0]);
    Path archive = Path.of(args[1]);
    Path draft = Path.of(archive + ".draft");
    try (FileChannel turn =
            FileChannel.open(
                Path.of(archive + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock held = turn.tryLock()) {
      if (held != null && !Files.exists(archive)) {
        boolean made = dump(list, draft);
        // An empty archive tells the launcher not to try again.
        Files.move(
            made ? draft : Files.write(list, new byte[0]), archive, StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(draft);
      }
    } finally {
      Files.deleteIfExists(list);
    }
  }

  private static boolean dump(Path list, Path archive) throws IOException, InterruptedException {
    Process dump =
        java(
            "-Xshare:dump",
            "-Xmx2g",
            "-XX:+UseParallelGC",
            "-XX:SharedClassListFile=" + list,
            "-XX:SharedArchiveFile=" + archive);
    try {
      return dump.waitFor(MAX_MINUTES, TimeUnit.MINUTES) && dump.exitValue() == 0;
    } finally {
      dump.destroyForcibly();
    }
  }

  /** It shares no stream with this process, since whoever reads those would wait for it. */
  private static Process java(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
