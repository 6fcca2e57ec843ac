package io.swarmgrid.exchange;

import io.swarmgrid.text.InputException;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file of fronts from another tool, with what its name and place say about it.
 *
 * @param variables the {@code VAR} file beside a jMetal {@code FUN} file
 * @param label the algorithm's folder, if it was found in a folder; else empty
 * @param problem likewise the problem's folder
 * @param seed what the file's name gives, counted from one
 */
record FrontSource(
    TextTable table,
    Optional<TextTable> variables,
    String label,
    String problem,
    OptionalLong seed) {
  private static final Pattern JMETAL =
      Pattern.compile("FUN\\.?(\\d{1,9})?(\\.[a-zA-Z]+)?(\\.gz|\\.xz)?");
  private static final Pattern EXPORTED = Pattern.compile("seed-(\\d{1,18})\\.csv(\\.gz|\\.xz)?");
  private static final int DEEPEST = 6;

  /** Reads a file, or every jMetal {@code FUN} file and exported front below a folder. */
  static List<FrontSource> read(
      Path path, TableOptions options, List<Schema> schemas, TableNotices notices) {
    List<Path> files = Files.isDirectory(path) ? frontsBelow(path) : List.of(path);
    return files.stream()
        .map(file -> read(file, !file.equals(path), options, schemas, notices))
        .toList();
  }

  private static List<Path> frontsBelow(Path folder) {
    Predicate<String> isFront = JMETAL.asMatchPredicate().or(EXPORTED.asMatchPredicate());
    try (Stream<Path> all = Files.walk(folder.toAbsolutePath().normalize(), DEEPEST)) {
      List<Path> files =
          all.filter(file -> Files.isRegularFile(file) && isFront.test(name(file)))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            folder
                + " holds no ALGORITHM/PROBLEM/FUN<run>.csv files. Name a jMetal experiment's"
                + " folder, or the front files themselves.");
      }
      return files;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + " cannot be read: " + e.getMessage());
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static FrontSource read(
      Path file,
      boolean inFolder,
      TableOptions options,
      List<Schema> schemas,
      TableNotices notices) {
    Matcher jmetal = JMETAL.matcher(name(file));
    Matcher exported = EXPORTED.matcher(name(file));
    OptionalLong seed = OptionalLong.empty();
    Optional<TextTable> variables = Optional.empty();
    if (jmetal.matches()) {
      seed = jmetal.group(1) == null ? seed : OptionalLong.of(Long.parseLong(jmetal.group(1)) + 1);
      Path beside = file.resolveSibling("VAR" + name(file).substring(3));
      if (Files.exists(beside)) {
        TableOptions whole = TableOptions.WHOLE.ofOneRun();
        variables = Optional.of(TextTable.read(beside.toString(), whole, List.of(), notices));
      }
    } else if (exported.matches()) {
      seed = OptionalLong.of(Long.parseLong(exported.group(1)));
    }
    boolean oneRun = seed.isPresent() || variables.isPresent();
    TableOptions own = oneRun ? options.ofOneRun() : options;
    TextTable table = TextTable.read(file.toString(), own, schemas, notices);
    String label = inFolder ? name(file.resolve("../..").normalize()) : "";
    String problem = inFolder ? name(file.resolve("..").normalize()) : "";
    return new FrontSource(table, variables, label, problem, seed);
  }

  /** Returns the file's name, without its folder. */
  String fileName() {
    return name(Path.of(table.name()));
  }
}
