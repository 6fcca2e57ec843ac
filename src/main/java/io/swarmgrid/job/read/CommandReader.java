package io.swarmgrid.job.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.process.Command;
import io.swarmgrid.process.Executables;
import io.swarmgrid.process.FolderTree;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a command, and finds the files that decide what it answers. */
final class CommandReader {
  private static final int MAX_FILE_BYTES = 16 << 20;

  /** What separates names inside an argument, as in {@code --model=a.py} or a line for a shell. */
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s=;,&|<>()'\"]+");

  private static final Pattern SOURCE_CODE =
      Pattern.compile("(?i).+\\.(py|sh|bash|r|jl|m|jar|java|m?js|pl|rb|lua|awk|tcl|php)");
  private static final Pattern PYTHON_IMPORT =
      Pattern.compile("(?m)^[ \\t]*(?:from|import)[ \\t]+(\\w+)");

  private final YamlNode node;
  private final FileResolver sources;

  /** The files that the command writes, which are no code even if they exist already. */
  private final Set<Path> written;

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final SortedMap<String, String> indirect = new TreeMap<>();

  private CommandReader(YamlNode node, FileResolver sources, Set<Path> written) {
    this.written = written;
    this.node = node;
    this.sources = sources;
  }

  /** Reads an item's {@code command}, {@code files} and {@code folder}. */
  static Command read(YamlMapping item, FileResolver sources) {
    YamlNode command = item.require("command", "[python3, model.py]");
    boolean ownFolder = item.choice("folder", "job", "private").equals("private");
    return new CommandReader(command, sources, Set.of())
        .read("command", item.items("files"), ownFolder);
  }

  /** Reads an item's {@code per-design}, with the files that it reads and those that it writes. */
  static Command perDesign(
      YamlNode command, List<YamlNode> read, Set<Path> written, FileResolver sources) {
    return new CommandReader(command, sources, written).read("per-design", read, false);
  }

  /** Returns the seconds under an item's {@code timeout}. */
  static double timeout(YamlMapping item) {
    return item.find("timeout").map(node -> node.seconds("timeout", 0.001, 1e7)).orElse(60.0);
  }

  private Command read(String key, List<YamlNode> listed, boolean ownFolder) {
    if (!node.isList() && node.text(key).contains(" ")) {
      throw node.error(
          key
              + " runs without a shell. Write it as a list of arguments, such as [python3,"
              + " model.py].");
    }
    List<String> words = node.items(key).stream().map(word -> word.text("an argument")).toList();
    String program = words.get(0);
    for (String word : words) {
      if (isFile(word) && !(word.equals(program) && Path.of(word).isAbsolute())) {
        files.put(word, content(node, word));
      }
    }
    listed.forEach(this::addListed);
    addProgram(program);
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).equals("-m")) {
        addIfCode(words.get(i).replace('.', '/') + ".py");
      }
      if (!isFile(words.get(i))) {
        BETWEEN_NAMES.splitAsStream(words.get(i)).forEach(this::addIfCode);
      }
    }
    files.forEach(this::checkImports);
    if (ownFolder
        && !sources.folder().isEmpty()
        && !FolderTree.of(Path.of(sources.folder())).whole()) {
      node.warn(
          "the job's folder holds over %s, so a private folder gets only the command's own files. List any other that it reads under 'files'."
              .formatted(FolderTree.LIMITS));
    }
    return new Command(words, sources.folder(), files, indirect, ownFolder);
  }

  /** A folder stands for all the files in it. */
  private void addListed(YamlNode item) {
    String name = item.text("a file");
    Path folder = isFile(name) ? null : item.locating(() -> localOrNull(name));
    if (folder == null || !Files.isDirectory(folder)) {
      files.put(name, content(item, name));
      return;
    }
    FolderTree tree = FolderTree.of(folder);
    if (!tree.whole()) {
      throw item.error(
          "%s holds over %s, too much to send with the job. Name it by its absolute path in the command, and set 'version' by hand."
              .formatted(Spelling.quote(name), FolderTree.LIMITS));
    }
    tree.files().stream()
        .map(file -> Path.of(name).resolve(folder.relativize(file)).normalize().toString())
        .filter(this::isFile)
        .forEach(file -> files.put(file, content(item, file)));
  }

  private @Nullable Path localOrNull(String name) {
    try {
      return sources.local(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** A program may be of any size, so it is only hashed, and must be installed where it runs. */
  private void addProgram(String program) {
    Optional<Path> found =
        program.contains("/")
            ? Optional.of(program).filter(this::isFile).map(sources::local)
            : Executables.onPath(program);
    if (found.isEmpty()) {
      throw node.error(
          "the program %s was not found. Install it, or give its path relative to the job file, such as ./model."
              .formatted(Spelling.quote(program)));
    }
    if (!files.containsKey(program) && !Executables.isGeneral(found.get())) {
      indirect.put(program, hash(program, found.get()));
    }
  }

  /** Any other file inside an argument may be one that the command writes, such as a log. */
  private void addIfCode(String name) {
    if (name.contains("://")
        || !isFile(name)
        || isCounted(name)
        || Executables.isGeneral(sources.local(name))) {
      return;
    }
    Path file = sources.local(name);
    if (SOURCE_CODE.matcher(name).matches() || (name.contains("/") && Files.isExecutable(file))) {
      indirect.put(name, hash(name, file));
      if (file.toFile().length() <= MAX_FILE_BYTES) {
        files.put(name, content(node, name));
      }
    } else if (!name.matches("(?i).*\\.(log|out|err)")) {
      warnUncounted("an argument names", name);
    }
  }

  private void checkImports(String script, byte[] content) {
    if (script.endsWith(".py")) {
      String folder = script.substring(0, script.lastIndexOf('/') + 1);
      PYTHON_IMPORT
          .matcher(new String(content, UTF_8))
          .results()
          .map(module -> folder + module.group(1) + ".py")
          .filter(module -> isFile(module) && !isCounted(module))
          .forEach(module -> warnUncounted(Spelling.quote(script) + " imports", module));
    }
  }

  private boolean isCounted(String name) {
    return Stream.concat(files.keySet().stream(), indirect.keySet().stream())
        .anyMatch(counted -> Path.of(counted).normalize().equals(Path.of(name).normalize()));
  }

  private void warnUncounted(String who, String name) {
    node.warn(
        "%s %s. If the command reads that file, list it under 'files': otherwise stored runs are reused after it changes."
            .formatted(who, Spelling.quote(name)));
  }

  private boolean isFile(String name) {
    try {
      return Files.isRegularFile(sources.local(name))
          && !written.contains(Path.of(name).normalize());
    } catch (InvalidPathException | InputException e) {
      return false;
    } catch (RuntimeException e) {
      // A URI may be the evaluator's own business. Any other file would drop out of the identity.
      if (name.contains("://")) {
        return false;
      }
      throw e;
    }
  }

  private String hash(String name, Path file) {
    try {
      return Digest.of(file);
    } catch (IOException e) {
      throw unreadable(node, name);
    }
  }

  private byte[] content(YamlNode where, String name) {
    if (!isFile(name)) {
      throw where.error(
          Spelling.quote(name) + " does not exist. Give its path relative to the job file.");
    }
    try (InputStream in = Files.newInputStream(sources.local(name))) {
      byte[] content = in.readNBytes(MAX_FILE_BYTES + 1);
      if (content.length > MAX_FILE_BYTES) {
        throw where.error(
            Spelling.quote(name)
                + " is over 16 MiB, too large to send with the job. Call it from a small script,"
                + " and set 'version' by hand.");
      }
      return content;
    } catch (IOException e) {
      throw unreadable(where, name);
    }
  }

  private static InputException unreadable(YamlNode where, String name) {
    return where.error(Spelling.quote(name) + " cannot be read. Check its permissions.");
  }
}
