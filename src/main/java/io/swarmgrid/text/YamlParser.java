package io.swarmgrid.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link YamlNode}s from the parser's events, within limits on depth and expansion. */
public final class YamlParser {
  /** The size limit of a YAML file. */
  public static final int SIZE_LIMIT = 1 << 20;

  private static final int DEEPEST = 16;
  private static final int MAX_VALUES = 500_000;
  private static final Set<String> NULLS = Set.of("", "~", "null");

  private static final Pattern BLOCK = Pattern.compile("(?m)[:-] +[|>][-+\\d]* *(#.*)?$");

  /** A node, and how many values it holds once its aliases are expanded. */
  private record Anchored(YamlNode node, long values) {}

  private final TextFile file;
  private final YamlNode.Source source;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;

  private YamlParser(TextFile file, String text) {
    this.file = file;
    source = new YamlNode.Source(file.name(), new LinkedHashSet<>());
    events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
  }

  /**
   * Parses a file's one document. YAML allows neither tabs nor no-break spaces for layout, but here
   * they are read as spaces.
   */
  public static YamlNode parse(TextFile file) {
    String text = file.text();
    if (text.contains("\t")) {
      // A block of text may hold tabs that look like layout, so it is first tried unchanged.
      for (int width : BLOCK.matcher(text).find() ? new int[] {0, 2, 4} : new int[] {2, 4}) {
        try {
          return new YamlParser(file, YamlWhitespace.of(text, width)).document();
        } catch (MarkedYamlEngineException | ReaderException e) {
          // Where tabs and spaces are mixed, a wider tab stop may line the file up.
        }
      }
    }
    try {
      return new YamlParser(file, YamlWhitespace.of(text, 8)).document();
    } catch (MarkedYamlEngineException e) {
      String start =
          e.getContextMark()
              .map(mark -> " in what starts at line " + (mark.getLine() + 1))
              .orElse("");
      throw file.error(
          lineOf(e.getProblemMark()),
          "this is not valid YAML: %s%s. Check the indentation, brackets and quotes."
              .formatted(e.getProblem().strip(), start));
    } catch (ReaderException e) {
      throw file.error(
          TextFile.lineAt(text, Math.max(0, text.indexOf(e.getCodePoint()))),
          "YAML does not allow the character U+%04X. Remove it.".formatted(e.getCodePoint()));
    } catch (YamlEngineException e) {
      throw file.error(1, "this is not valid YAML: " + e.getMessage());
    }
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  private YamlNode document() {
    YamlNode root = new YamlNode(source, 1, null, null, null, false);
    while (events.hasNext()) {
      if (events.next().getEventId() == Event.ID.DocumentStart) {
        YamlNode next = node(events.next(), 0);
        if (!root.isNull() && !next.isNull()) {
          throw next.error("a second document starts here. Keep one in a file.");
        }
        root = next.isNull() ? root : next;
      }
    }
    return root;
  }

  private YamlNode node(Event event, int depth) {
    int line = lineOf(event.getStartMark());
    if (depth > DEEPEST) {
      throw file.error(line, "values nest more than " + DEEPEST + " deep. Flatten them.");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw file.error(
            line,
            "the alias *%s names no finished anchor above it. Define it first, or quote the text."
                .formatted(alias.getAlias().getValue()));
      }
      count(anchored.values, line);
      return anchored.node;
    }
    long before = values;
    count(1, line);
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      String text =
          scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue();
      node = new YamlNode(source, line, text, null, null, !scalar.isPlain());
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = new YamlNode(source, line, null, items(depth), null, false);
    } else {
      node = new YamlNode(source, line, null, null, fields(depth), false);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private void count(long more, int line) {
    values += more;
    if (values > MAX_VALUES) {
      throw file.error(
          line,
          "with its aliases expanded the file holds more than %s. Use fewer aliases."
              .formatted(Numbers.count(MAX_VALUES, "value")));
    }
  }

  private List<YamlNode> items(int depth) {
    List<YamlNode> items = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof SequenceEndEvent); next = events.next()) {
      items.add(node(next, depth + 1));
    }
    return items;
  }

  private Map<String, YamlNode> fields(int depth) {
    Map<String, YamlNode> fields = new LinkedHashMap<>();
    Map<String, YamlNode> merged = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Event next = events.next(); !(next instanceof MappingEndEvent); next = events.next()) {
      YamlNode keyNode = node(next, depth + 1);
      if (keyNode.isMap()) {
        throw keyNode.error(
            "YAML reads {{ as a set of keys within another. Put a placeholder in quotes, as in"
                + " \"{{width}}\".");
      }
      String key = keyNode.text("a key");
      YamlNode value = node(events.next(), depth + 1).at(keyNode.line());
      Integer earlier = lines.put(Spelling.fold(key), keyNode.line());
      if (earlier != null) {
        throw keyNode.error(
            "duplicate key %s, first given at line %s. Keep one of them."
                .formatted(Spelling.quote(key), earlier));
      } else if (key.equals("<<")) {
        value.items(key).forEach(map -> map.fields("what << merges").forEach(merged::putIfAbsent));
      } else {
        fields.put(key, value);
      }
    }
    merged.keySet().removeIf(key -> lines.containsKey(Spelling.fold(key)));
    fields.putAll(merged);
    return fields;
  }
}
