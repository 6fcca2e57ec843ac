package io.swarmgrid.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What of a job's folder an evaluator may use: all but hidden folders, caches and results.
 *
 * @param linked folders that are better shared than copied: links, and Python's environments
 * @param whole false if the folder is too large, and this is only the part nearest to its top
 */
public record FolderTree(List<Path> folders, List<Path> files, List<Path> linked, boolean whole) {
  private static final int MAX_ENTRIES = 2000;
  private static final long MAX_BYTES = 256 << 20;

  /** The limits, in words. */
  public static final String LIMITS = "2,000 files or 256 MiB";

  /** Walks a folder, level by level. */
  public static FolderTree of(Path root) {
    List<Path> folders = new ArrayList<>(List.of(root));
    List<Path> files = new ArrayList<>();
    List<Path> linked = new ArrayList<>();
    long bytes = 0;
    for (int next = 0; next < folders.size(); next++) {
      for (File entry :
          Objects.requireNonNullElse(folders.get(next).toFile().listFiles(), new File[0])) {
        Path path = entry.toPath();
        if (folders.size() + files.size() > MAX_ENTRIES) {
          return new FolderTree(folders, files, linked, false);
        } else if (entry.isFile() && entry.canRead()) {
          files.add(path);
          bytes += entry.length();
        } else if (entry.isDirectory()) {
          if (Files.isSymbolicLink(path) || new File(entry, "pyvenv.cfg").exists()) {
            linked.add(path);
          } else if (!isExcluded(entry)) {
            folders.add(path);
          }
        }
      }
    }
    return new FolderTree(folders, files, linked, bytes <= MAX_BYTES);
  }

  static boolean isExcluded(File folder) {
    return folder.getName().matches("\\..*|__pycache__|swarmgrid-evaluator.*")
        || new File(folder, "swarmgrid.properties").exists();
  }

  /** Returns whether a file lies in one of the linked folders. */
  boolean isLinked(Path file) {
    return linked.stream().anyMatch(file::startsWith);
  }

  /**
   * Copies it into a folder, but for the files that are there already. Of a part, only the links
   * are made.
   */
  void copyTo(Path target) throws IOException {
    Path root = folders.get(0);
    for (Path folder : folders) {
      Files.createDirectories(target.resolve(root.relativize(folder)));
    }
    for (Path file : whole ? files : List.<Path>of()) {
      try {
        Files.copy(file, target.resolve(root.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      } catch (FileAlreadyExistsException | NoSuchFileException e) {
        // It travelled with the job, or was a passing file of some other program.
      }
    }
    for (Path folder : linked) {
      Path link = target.resolve(root.relativize(folder));
      if (!Files.exists(link)) {
        Files.createSymbolicLink(link, folder);
      }
    }
  }
}
