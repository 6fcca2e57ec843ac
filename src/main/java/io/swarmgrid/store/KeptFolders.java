package io.swarmgrid.store;

import io.swarmgrid.problem.external.FolderStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.ContentSummary;

/** Copies the folders of one run's evaluations into the results folder, from whichever machine. */
public final class KeptFolders implements FolderStore {
  /** What even an empty file takes of a disk. */
  private static final long BLOCK = 4096;

  private final Storage storage;
  private final String own;

  /**
   * The bytes that the run's folders hold, those of earlier executions too; -1 until it is known.
   */
  private long used = -1;

  public KeptFolders(Storage storage, String runId) {
    this.storage = storage;
    own = "kept/" + runId;
  }

  @Override
  public Optional<String> keep(long evaluation, Path folder, long limit) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      // A link may lead anywhere, and a named pipe would never end.
      files = all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)).toList();
    }
    String name = own + "/" + evaluation;
    if (!reserve(
        name, files.stream().mapToLong(file -> BLOCK + file.toFile().length()).sum(), limit)) {
      return Optional.empty();
    }
    Optional<Path> local = storage.localFolder();
    for (Path file : files) {
      String copy = name + "/" + folder.relativize(file);
      if (local.isPresent()) {
        Files.createDirectories(local.get().resolve(copy).getParent());
        Files.copy(file, local.get().resolve(copy));
      } else {
        try (OutputStream out = storage.create(copy)) {
          Files.copy(file, out);
        }
      }
    }
    return Optional.of(storage.describe(name));
  }

  /** An evaluation that is tried again gives up its earlier folder. */
  private synchronized boolean reserve(String name, long bytes, long limit) throws IOException {
    used = (used < 0 ? size(own) : used) - size(name);
    storage.delete(name);
    if (used + bytes > limit) {
      return false;
    }
    used += bytes;
    return true;
  }

  private long size(String name) throws IOException {
    if (!storage.exists(name)) {
      return 0;
    }
    ContentSummary content = storage.fileSystem().getContentSummary(storage.path(name));
    return content.getLength() + BLOCK * content.getFileCount();
  }
}
