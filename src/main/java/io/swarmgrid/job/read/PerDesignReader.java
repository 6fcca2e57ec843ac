package io.swarmgrid.job.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.external.AnswerSource;
import io.swarmgrid.problem.external.PerDesign;
import io.swarmgrid.problem.external.Template;
import io.swarmgrid.process.Command;
import io.swarmgrid.process.Launcher;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a program that is started for each design, and refuses them on any other. */
final class PerDesignReader {
  private static final List<String> SOURCE_KEYS = List.of("after", "file", "key", "unit");
  private static final List<String> OWN_KEYS = List.of("templates", "stdin", "keep", "keep-limit");
  private static final int MAX_TEXT_LENGTH = 1000;
  private static final int MAX_NAMED = 8;
  private static final long DEFAULT_KEPT_MIB = 256;
  private static final long MAX_KEPT_MIB = 10_000_000;

  private final YamlMapping keys;
  private final Domain domain;
  private final @Nullable YamlNode node;
  private final List<AnswerSource> sources = new ArrayList<>();

  PerDesignReader(YamlMapping keys, Domain domain) {
    this.keys = keys;
    this.domain = domain;
    node =
        keys.isEmpty("per-design") && !keys.has("command")
            ? keys.require("per-design", "[solver, input.txt]")
            : keys.find("per-design").orElse(null);
    if (node == null) {
      refuse(keys, OWN_KEYS);
    } else if (keys.has("command")) {
      throw node.error("per-design takes the place of command. Keep one of them.");
    } else if (keys.has("folder")) {
      throw keys.error(
          "folder",
          "per-design gives each design a fresh folder. Remove 'folder', and list what the program"
              + " reads under 'files'.");
    } else if (keys.has("plain-decimals")) {
      throw keys.error(
          "plain-decimals",
          "per-design writes plain decimals, unless a placeholder has a format. Remove"
              + " 'plain-decimals'.");
    }
  }

  /** Returns some keys, and those that say where a value is read. */
  static List<String> withSourceKeys(String... keys) {
    return Stream.concat(Stream.of(keys), SOURCE_KEYS.stream()).toList();
  }

  private static void refuse(YamlMapping mapping, List<String> names) {
    for (String key : names) {
      if (mapping.has(key)) {
        throw mapping.error(
            key,
            "'%s' is for a program that is started once for each design. Write 'per-design' in place of 'command', or remove it."
                .formatted(key));
      }
    }
  }

  /** Takes the next values' names, and their items, if the job does not just count them. */
  void addSources(List<YamlNode> items, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      YamlNode item = items.get(items.size() == names.size() ? i : 0);
      Map<String, YamlNode> fields = new HashMap<>();
      SOURCE_KEYS.forEach(key -> item.field(key).ifPresent(value -> fields.put(key, value)));
      YamlMapping own = new YamlMapping(item, "the value", fields);
      if (node == null) {
        refuse(own, SOURCE_KEYS);
      } else if (own.has("after") && own.has("key")) {
        throw item.error("a value is found by 'after' or by 'key'. Keep one of them.");
      } else if (own.has("unit") && !own.has("after")) {
        throw item.error(
            "'unit' says what follows the number after a marker. Add 'after', or remove it.");
      } else {
        String file =
            fields.containsKey("file") ? inside(fields.get("file"), "file") : Launcher.OUTPUT;
        sources.add(
            new AnswerSource(
                names.get(i),
                file,
                line(fields, "after"),
                line(fields, "key"),
                line(fields, "unit")));
      }
    }
  }

  private static String line(Map<String, YamlNode> fields, String key) {
    return fields.containsKey(key) ? line(fields.get(key), key) : "";
  }

  private static String line(YamlNode value, String key) {
    String text = value.text(key).strip();
    if (text.isEmpty()
        || text.length() > MAX_TEXT_LENGTH
        || text.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c))) {
      throw value.error(key + " must be one line of 1 to 1,000 characters.");
    }
    return text;
  }

  /** Reads the name of a file in a design's folder. */
  private static String inside(YamlNode value, String key) {
    String name = line(value, key);
    Path path = Path.of(name).normalize();
    if (path.isAbsolute()
        || path.startsWith("..")
        || path.toString().isEmpty()
        || name.contains("://")
        || name.contains("{{")) {
      throw value.error(
          "%s is not a fixed name within the design's folder. Give a relative path, without '..' or a placeholder."
              .formatted(Spelling.quote(name)));
    }
    return path.toString();
  }

  private List<YamlNode> templateItems() {
    return Stream.concat(keys.items("templates").stream(), keys.find("stdin").stream()).toList();
  }

  /** Reads the command. No file that an answer is read from goes into its folder. */
  Command command(FileResolver files) {
    if (node == null) {
      return CommandReader.read(keys, files);
    }
    Set<Path> written =
        Stream.concat(
                sources.stream().map(AnswerSource::file),
                Stream.of(Launcher.OUTPUT, Launcher.ERRORS))
            .map(Path::of)
            .collect(Collectors.toSet());
    List<YamlNode> read = new ArrayList<>(keys.items("files"));
    templateItems().forEach(item -> read.add(item.scalar(inside(item, "a template"))));
    for (YamlNode item : read) {
      String name = line(item, "a file");
      if (written.contains(Path.of(name).normalize())) {
        throw item.error(
            "%s is written by the program, so a copy of it could pass for an answer. Remove it here, or give the answer a file of its own."
                .formatted(Spelling.quote(name)));
      }
    }
    return CommandReader.perDesign(node, read, written, files);
  }

  /** Returns empty if the command answers lines. */
  Optional<PerDesign> read(Command command) {
    if (node == null) {
      return Optional.empty();
    }
    List<Template> words = new ArrayList<>();
    for (YamlNode word : node.items("per-design")) {
      words.add(template(word.text("an argument").getBytes(UTF_8), word, line -> ""));
    }
    SortedMap<String, Template> templates = new TreeMap<>();
    for (YamlNode item : templateItems()) {
      String name = inside(item, "a template");
      byte[] content = command.files().get(name);
      if (content == null) {
        throw item.error(
            Spelling.quote(name)
                + " is a folder. List it under 'files', and the files in it that have placeholders"
                + " here.");
      }
      templates.put(name, template(content, item, line -> InputException.at(name, line, "")));
    }
    command
        .files()
        .forEach(
            (name, content) -> {
              if (!templates.containsKey(Path.of(name).normalize().toString())) {
                Template.firstPlaceholder(content, domain)
                    .ifPresent(
                        found ->
                            keys.node()
                                .warn(
                                    "%s holds %s, but is not filled in. List it under 'templates'."
                                        .formatted(Spelling.quote(name), found)));
              }
            });
    warnOfUnused(Stream.concat(words.stream(), templates.values().stream()), node);
    return Optional.of(
        new PerDesign(
            List.copyOf(words),
            templates,
            keys.find("stdin").map(item -> inside(item, "stdin")).orElse(null),
            List.copyOf(sources),
            PerDesign.Keep.valueOf(
                keys.choice("keep", "failed", "all", "none").toUpperCase(Locale.ROOT)),
            keys.find("keep-limit")
                    .map(limit -> limit.whole("keep-limit, in MiB,", 1, MAX_KEPT_MIB))
                    .orElse(DEFAULT_KEPT_MIB)
                << 20));
  }

  private Template template(byte[] content, YamlNode where, IntFunction<String> place) {
    return new Template(
        content,
        domain,
        new Template.Complaints() {
          @Override
          public InputException error(int line, String message) {
            return where.error(place.apply(line) + message);
          }

          @Override
          public void warn(int line, String message) {
            where.warn(place.apply(line) + message);
          }
        });
  }

  private void warnOfUnused(Stream<Template> templates, YamlNode where) {
    Set<Integer> used =
        templates.flatMapToInt(Template::places).boxed().collect(Collectors.toSet());
    List<String> names = domain.names();
    List<String> unused =
        IntStream.range(0, names.size())
            .filter(i -> !used.contains(i))
            .mapToObj(names::get)
            .toList();
    if (!unused.isEmpty()) {
      where.warn(
          "no template or argument uses %s%s, so the program never sees %s. Write {{%s}} where its value belongs."
              .formatted(
                  String.join(", ", unused.subList(0, Math.min(unused.size(), MAX_NAMED))),
                  unused.size() > MAX_NAMED ? " and more" : "",
                  unused.size() == 1 ? "it" : "them",
                  unused.get(0)));
    }
  }
}
