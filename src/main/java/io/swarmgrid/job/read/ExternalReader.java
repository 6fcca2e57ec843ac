package io.swarmgrid.job.read;

import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads an item of {@code problems} that names a command. */
final class ExternalReader {
  static final List<String> KEYS =
      List.of(
          "name",
          "label",
          "command",
          "variables",
          "bounds",
          "objectives",
          "constraints",
          "feasible-when",
          "timeout",
          "files",
          "version",
          "reference-front");

  private static final long MOST_FILE_BYTES = 16 << 20;
  private static final double LARGEST_BOUND = 1e150;

  private final Block block;
  private final Sources sources;

  ExternalReader(Block block, Sources sources) {
    this.block = block;
    this.sources = sources;
  }

  ExternalSpec read() {
    YamlNode commandNode = block.require("command", "[python3, model.py]");
    if (!commandNode.isList() && commandNode.text("command").contains(" ")) {
      throw commandNode.error(
          "command runs without a shell. Write it as a list of arguments, such as [python3,"
              + " model.py].");
    }
    List<String> command =
        commandNode.items("command").stream().map(word -> word.text("an argument")).toList();
    double[][] bounds = Points.columns(bounds());
    List<String> names = new ArrayList<>();
    boolean[] maximized = objectives(names);
    boolean atZero =
        block
            .find("feasible-when")
            .map(node -> node.choice("feasible-when", List.of("at-most-zero", "zero")))
            .equals(Optional.of("zero"));
    return new ExternalSpec(
        command,
        sources.folder(),
        files(commandNode, command),
        bounds[0],
        bounds[1],
        List.copyOf(names),
        maximized,
        (int) block.whole("constraints", 0, 0, 100_000),
        atZero,
        block.real("timeout", 60, 0.001, 1e7));
  }

  /** One pair a variable, or one pair for as many as {@code variables} says. */
  private double[][] bounds() {
    YamlNode node = block.require("bounds", "[[0, 1], [-5, 5]]");
    List<YamlNode> pairs = node.items("bounds");
    if (!pairs.get(0).isList()) {
      int variables =
          (int) block.require("variables", "10").whole("variables", 1, Benchmark.MOST_VARIABLES);
      pairs = Collections.nCopies(variables, node);
    } else if (block.whole("variables", pairs.size(), 1, Benchmark.MOST_VARIABLES)
        != pairs.size()) {
      throw node.error(
          "bounds has "
              + Numbers.count(pairs.size(), "pair")
              + ", which is not the number of variables. Give one pair for each.");
    }
    return pairs.stream().map(ExternalReader::pair).toArray(double[][]::new);
  }

  private static double[] pair(YamlNode node) {
    double[] pair =
        node.items("a bound").stream()
            .mapToDouble(end -> end.real("a bound", -LARGEST_BOUND, LARGEST_BOUND))
            .toArray();
    if (pair.length != 2 || pair[0] > pair[1]) {
      throw node.error("a variable's bounds must be [least, greatest], such as [0, 1].");
    }
    return pair;
  }

  /** A count, or a list of names, each of which may be {@code {name, maximize}}. */
  private boolean[] objectives(List<String> names) {
    YamlNode node = block.require("objectives", "[mass, {name: stiffness, maximize: true}]");
    if (!node.isList()) {
      boolean[] maximized =
          new boolean[(int) node.whole("objectives", 2, Benchmark.MOST_OBJECTIVES)];
      IntStream.rangeClosed(1, maximized.length).forEach(m -> names.add("f" + m));
      return maximized;
    }
    List<YamlNode> items = node.items("objectives");
    if (items.size() < 2 || items.size() > Benchmark.MOST_OBJECTIVES) {
      throw node.error(
          "objectives must list 2 to " + Benchmark.MOST_OBJECTIVES + " names, or be their number.");
    }
    boolean[] maximized = new boolean[items.size()];
    for (YamlNode item : items) {
      YamlNode nameNode = item;
      if (item.isMap()) {
        Block objective = Block.of(item, "the objective", List.of("name", "maximize"));
        maximized[names.size()] = objective.flag("maximize", false);
        nameNode = objective.require("name", "mass");
      }
      String name = Block.label(nameNode, "name");
      if (names.contains(name)) {
        throw item.error(
            "duplicate objective " + Spelling.quote(name) + ". Give each a name of its own.");
      }
      names.add(name);
    }
    return maximized;
  }

  /** The listed files, and every argument that names a file beside the job. */
  private SortedMap<String, byte[]> files(YamlNode commandNode, List<String> command) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String argument : command) {
      if (isFile(argument)
          && !(argument.equals(command.get(0)) && Path.of(argument).isAbsolute())) {
        files.put(argument, content(commandNode, argument));
      }
    }
    for (YamlNode node : block.items("files")) {
      files.put(node.text("a file"), content(node, node.text("a file")));
    }
    String program = command.get(0);
    boolean found =
        program.contains("/")
            ? isFile(program)
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> new File(folder, program).canExecute());
    if (!found) {
      throw commandNode.error(
          "the program "
              + Spelling.quote(program)
              + " was not found. Install it, or give its path relative to the job file, such as"
              + " ./model.");
    }
    return files;
  }

  private boolean isFile(String name) {
    try {
      return Files.isRegularFile(sources.local(name));
    } catch (InvalidPathException | InputException e) {
      return false;
    }
  }

  private byte[] content(YamlNode node, String name) {
    if (!isFile(name)) {
      throw node.error(
          Spelling.quote(name) + " does not exist. Give its path relative to the job file.");
    }
    try (InputStream in = Files.newInputStream(sources.local(name))) {
      byte[] content = in.readNBytes((int) MOST_FILE_BYTES + 1);
      if (content.length > MOST_FILE_BYTES) {
        throw node.error(
            Spelling.quote(name)
                + " is over 16 MiB, too large to send with the job. Call it from a small script,"
                + " and set 'version' by hand.");
      }
      return content;
    } catch (IOException e) {
      throw node.error(Spelling.quote(name) + " cannot be read. Check its permissions.");
    }
  }
}
