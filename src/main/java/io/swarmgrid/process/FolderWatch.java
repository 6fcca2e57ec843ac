package io.swarmgrid.process;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.IOUtils;

/**
 * Notices evaluators that overwrite a file in a folder that they share. A log that only grows, and
 * a file that is named after its run or process, do no harm and are ignored.
 */
final class FolderWatch {
  private static final int MAX_FOLDERS = 200;
  private static final int MAX_FILES = 10_000;

  /** Saving a file in an editor can look like two. */
  private static final int REWRITES = 3;

  /** The watches of this JVM by their folders. It also guards their subscribers. */
  private static final Map<Path, FolderWatch> OPEN = new HashMap<>();

  /** An evaluator at work in the folder. If distributed, other machines may be there too. */
  private record Subscriber(Assignment assignment, long pid, boolean distributed) {}

  /** What a file was like when it last changed; a size of -1 if it was gone. */
  private record FileState(long size, long largest, FileTime modified, int rewrites) {}

  private final Path folder;
  private final WatchService service;
  private final Set<Subscriber> subscribers = new HashSet<>();
  private final Map<Path, FileState> states = new HashMap<>();

  private FolderWatch(Path folder) throws IOException {
    this.folder = folder;
    service = folder.getFileSystem().newWatchService();
    Daemons.named("folder").newThread(this::watch).start();
  }

  /** Watches a folder for an evaluator, and returns what ends that. */
  static Runnable subscribe(Path folder, Assignment assignment, long pid, boolean distributed) {
    Subscriber subscriber = new Subscriber(assignment, pid, distributed);
    synchronized (OPEN) {
      try {
        if (!OPEN.containsKey(folder)) {
          OPEN.put(folder, new FolderWatch(folder));
        }
        OPEN.get(folder).subscribers.add(subscriber);
      } catch (IOException e) {
        // The system has no watch to spare, which is no reason to fail a run.
      }
    }
    return () -> unsubscribe(folder, subscriber);
  }

  private static void unsubscribe(Path folder, Subscriber subscriber) {
    synchronized (OPEN) {
      FolderWatch watch = OPEN.get(folder);
      if (watch != null && watch.subscribers.remove(subscriber) && watch.subscribers.isEmpty()) {
        OPEN.remove(folder);
        IOUtils.closeQuietly(watch.service);
      }
    }
  }

  private void watch() {
    try {
      // The top comes first, or a folder that an evaluator makes during the walk would be missed.
      register(folder);
      FolderTree.of(folder).folders().stream().limit(MAX_FOLDERS).forEach(this::register);
      while (true) {
        WatchKey key = service.take();
        for (WatchEvent<?> event : key.pollEvents()) {
          if (event.context() instanceof Path name) {
            onChange(((Path) key.watchable()).resolve(name), event.kind() == ENTRY_DELETE);
          }
        }
        key.reset();
        // Events pile up meanwhile, so that a busy evaluator costs little to watch.
        Thread.sleep(10);
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      // The last subscriber has left.
    }
  }

  private void register(Path inside) {
    try {
      inside.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
    } catch (IOException e) {
      // It is gone, or may not be read.
    }
  }

  private void onChange(Path file, boolean deleted) {
    if (states.size() > MAX_FILES) {
      states.clear();
    }
    FileState before = states.getOrDefault(file, new FileState(-1, -1, FileTime.fromMillis(0), 0));
    FileState now =
        new FileState(-1, before.largest, before.modified, before.rewrites + (deleted ? 1 : 0));
    try {
      BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
      if (seen.isDirectory()) {
        if (before.size < 0
            && states.size() < MAX_FOLDERS
            && !FolderTree.isExcluded(file.toFile())) {
          register(file);
        }
        now = new FileState(0, 0, before.modified, now.rewrites);
      } else if (!deleted) {
        boolean rewritten =
            seen.size() <= before.size && !seen.lastModifiedTime().equals(before.modified);
        // A log seen in the middle of a write has a new date and its old size, but then it grows
        // again.
        int rewrites =
            seen.size() > before.largest
                ? Math.max(0, before.rewrites - 1)
                : before.rewrites + (rewritten ? 1 : 0);
        now =
            new FileState(
                seen.size(),
                Math.max(seen.size(), before.largest),
                seen.lastModifiedTime(),
                rewrites);
      }
    } catch (IOException e) {
      // It has been deleted since, and that event is yet to come.
    }
    states.put(file, now);
    if (now.rewrites >= REWRITES && now.rewrites > before.rewrites) {
      warn(folder.relativize(file).toString());
    }
  }

  private void warn(String file) {
    List<Subscriber> present;
    synchronized (OPEN) {
      present = List.copyOf(subscribers);
    }
    boolean isPrivate =
        present.stream()
            .anyMatch(
                each ->
                    file.contains(Long.toString(each.pid)) || isNamedAfterRun(each, present, file));
    boolean shared = present.size() > 1 || present.stream().anyMatch(Subscriber::distributed);
    if (shared && !isPrivate && !file.matches("(.*/)?(\\.[^/]*\\.sw.|[^/]*~|\\.DS_Store)")) {
      present.forEach(
          each ->
              each.assignment.warn(
                  "a file in the job's folder was overwritten again and again while evaluators ran"
                      + " there side by side, so one may have read another's, and their points may"
                      + " be wrong. Set 'folder: private'.\n"
                      + "The file is "
                      + Spelling.quote(file)
                      + "."));
    }
  }

  /**
   * A file that is named after a run is safe if the run has one worker, or the name has more to it.
   */
  private static boolean isNamedAfterRun(
      Subscriber subscriber, List<Subscriber> present, String file) {
    String run = subscriber.assignment.run();
    return file.contains(run)
        && (present.stream().filter(other -> other.assignment.run().equals(run)).count() == 1
            || file.replace(run, "").matches(".*\\d.*"));
  }
}
