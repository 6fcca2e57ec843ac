package io.swarmgrid.process;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a command runs, so that it runs the very code that its identity names. That is the job's
 * folder if this machine has it with the same files. Otherwise it is a temporary folder with copies
 * of those files, and links to whatever else the job's folder holds here. A folder of its own gets
 * copies of that too, since a write would go through a link.
 *
 * @param temporary what to delete afterwards; null if the job's folder serves
 */
record WorkingDirectory(Path folder, List<String> words, @Nullable Path temporary) {
  /** The hashes of installed programs by their path, size and date, since they may be large. */
  private static final Map<List<Object>, String> HASHES = new ConcurrentHashMap<>();

  static WorkingDirectory of(Command command) throws IOException {
    // A job without a folder gets an imaginary one, deep enough for any name that starts with ../
    Path home =
        command.folder().isEmpty()
            ? Path.of("/" + "job/".repeat(maxDepth(command) + 1))
            : Path.of(command.folder());
    boolean hasHome = !command.folder().isEmpty() && Files.isDirectory(home);
    checkInstalled(command, home);
    Set<String> differing = new HashSet<>();
    for (Map.Entry<String, byte[]> file : command.files().entrySet()) {
      if (!hasContent(home.resolve(file.getKey()), file.getValue())) {
        differing.add(file.getKey());
      }
    }
    if (hasHome && differing.isEmpty() && !command.ownFolder()) {
      return new WorkingDirectory(home, command.words(), null);
    }
    for (String name : differing) {
      if (name.startsWith("/") && Files.exists(Path.of(name)) && !command.words().contains(name)) {
        throw changed(name);
      }
    }
    Path root = Files.createTempDirectory("swarmgrid-evaluator");
    if (hasHome && command.ownFolder()) {
      FolderTree tree = FolderTree.of(home);
      // Copying one file of a Python environment would prevent the link to the whole of it.
      Map<String, byte[]> copied = new HashMap<>(command.files());
      copied
          .keySet()
          .removeIf(
              name -> tree.isLinked(home.resolve(name).normalize()) && !differing.contains(name));
      unpack(copied, home, root, false);
      tree.copyTo(underRoot(root, home));
    } else {
      unpack(command.files(), home, root, hasHome);
    }
    List<String> words = new ArrayList<>();
    for (String word : command.words()) {
      boolean isPrivate =
          command.ownFolder()
              && command.files().containsKey(word)
              && Path.of(word).startsWith(home);
      boolean redirected = word.startsWith("/") && (differing.contains(word) || isPrivate);
      words.add(redirected ? underRoot(root, Path.of(word)).toString() : word);
    }
    return new WorkingDirectory(underRoot(root, home), words, root);
  }

  private static int maxDepth(Command command) {
    return command.files().keySet().stream()
        .mapToInt(name -> Path.of(name).getNameCount())
        .max()
        .orElse(0);
  }

  private static boolean hasContent(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  /**
   * What does not travel with the job must be the same here. If it is absent, the command says so.
   */
  private static void checkInstalled(Command command, Path home) throws IOException {
    for (Map.Entry<String, String> code : command.indirect().entrySet()) {
      String name = code.getKey();
      Optional<Path> here =
          name.equals(command.words().get(0)) && !name.contains("/")
              ? Executables.onPath(name)
              : Optional.of(home.resolve(name)).filter(Files::isRegularFile);
      if (here.isPresent()
          && !command.files().containsKey(name)
          && !hash(here.get()).equals(code.getValue())) {
        throw changed(name);
      }
    }
  }

  private static String hash(Path file) throws IOException {
    List<Object> key = List.of(file, Files.size(file), Files.getLastModifiedTime(file));
    String known = HASHES.get(key);
    if (known == null) {
      known = Digest.of(file);
      HASHES.put(key, known);
    }
    return known;
  }

  private static IOException changed(String name) {
    return new IOException(
        Spelling.quote(name)
            + " on this machine is not the file that the job was read with. Make it the same on"
            + " every machine, and run again");
  }

  /**
   * Each copy has its original's absolute path below the root, so that relative names still work.
   */
  private static void unpack(Map<String, byte[]> files, Path home, Path root, boolean link)
      throws IOException {
    Files.createDirectories(underRoot(root, home));
    Set<Path> folders = new HashSet<>(List.of(home));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path original = home.resolve(file.getKey()).normalize();
      Path copy = underRoot(root, original);
      Files.createDirectories(copy.getParent());
      Files.write(copy, file.getValue()).toFile().setExecutable(true);
      for (Path up = original.getParent(); up != null && folders.add(up) && up.startsWith(home); ) {
        up = up.getParent();
      }
    }
    for (Path folder : link ? folders : Set.<Path>of()) {
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        Path mirror = underRoot(root, folder.resolve(name));
        if (!Files.exists(mirror) && !folder.resolve(name).equals(root)) {
          Files.createSymbolicLink(mirror, folder.resolve(name));
        }
      }
    }
  }

  private static Path underRoot(Path root, Path absolute) {
    return root.resolve(absolute.normalize().toString().substring(1));
  }

  /** Deletes the copies and the links, and nothing that a link leads to. */
  void delete() {
    if (temporary != null) {
      deleteTree(temporary);
    }
  }

  static void deleteTree(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // A leftover in the temporary folder is no reason to fail a finished run.
    }
  }
}
