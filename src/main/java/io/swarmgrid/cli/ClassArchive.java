package io.swarmgrid.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Makes the class-data archive that speeds up later starts. The launcher has the JVM list the
 * classes that it loads, and names the archive in a property; only a command that succeeds, and so
 * has loaded a typical set, makes it.
 */
final class ClassArchive {
  private static final int FEWEST_CLASSES = 15_000;

  private ClassArchive() {}

  static void makeIfAsked(boolean succeeded) {
    String archive = System.getProperty("swarmgrid.archive");
    if (archive == null) {
      return;
    }
    Path list = Path.of(archive + "." + ProcessHandle.current().pid() + ".list");
    Path draft = Path.of(list + ".jsa");
    try {
      String classes = Files.readString(list);
      if (succeeded && classes.lines().count() >= FEWEST_CLASSES) {
        System.err.println("Done. Preparing a faster start for next time, which is needed once");
        // The JVM is still adding to the list, perhaps in the middle of a line.
        Files.delete(list);
        Files.writeString(list, classes.substring(0, classes.lastIndexOf('\n') + 1));
        // An empty archive tells the launcher not to try again.
        Files.move(
            dump(list, draft) ? draft : Files.write(list, new byte[0]),
            Path.of(archive),
            StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException | InterruptedException e) {
      // Starts stay as slow as this one, and nothing else depends on the archive.
    } finally {
      list.toFile().delete();
      draft.toFile().delete();
    }
  }

  private static boolean dump(Path list, Path archive) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
                java,
                "-Xshare:dump",
                "-Xmx2g",
                "-XX:+UseParallelGC",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                System.getProperty("java.class.path"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        == 0;
  }
}
