package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/** Reads a program's values from the files in its folder. */
final class AnswerReader {
  /** A long log is searched from its end, first in a small part. */
  private static final int FIRST_BYTES = 1 << 16;

  private static final int MAX_BYTES = 1 << 26;

  private final List<AnswerSource> sources;
  private final Map<AnswerSource, Marker> markers = new HashMap<>();

  /** For each file, the indices of the values on its last line. */
  private final Map<String, List<Integer>> positional = new HashMap<>();

  /** The end of a file, from the start of a line. */
  private record Tail(String text, boolean whole) {}

  AnswerReader(List<AnswerSource> sources) {
    this.sources = sources;
    for (int i = 0; i < sources.size(); i++) {
      AnswerSource source = sources.get(i);
      if (source.isPositional()) {
        positional.computeIfAbsent(source.file(), file -> new ArrayList<>()).add(i);
      } else if (!source.after().isEmpty()) {
        markers.put(source, new Marker(source));
      }
    }
  }

  /** Returns a reading for each source. */
  List<Reading> read(Path folder) {
    Reading[] readings = new Reading[sources.size()];
    Map<List<Object>, Tail> tails = new HashMap<>();
    for (int i = 0; i < readings.length; i++) {
      AnswerSource source = sources.get(i);
      Path file = folder.resolve(source.file());
      if (readings[i] != null) {
        continue;
      } else if (!Files.isRegularFile(file)) {
        readings[i] = Reading.absent("the program wrote no such file");
        continue;
      }
      IntFunction<Tail> end =
          bytes ->
              tails.computeIfAbsent(List.of(source.file(), bytes), unused -> tail(file, bytes));
      try {
        if (source.isPositional()) {
          readLastLine(end, Objects.requireNonNull(positional.get(source.file())), readings);
        } else {
          readings[i] =
              source.key().isEmpty() ? byMarker(source, end) : byKey(source, end.apply(MAX_BYTES));
        }
      } catch (UncheckedIOException e) {
        readings[i] = Reading.absent("it cannot be read: " + e.getMessage());
      }
    }
    return List.of(readings);
  }

  private Reading byMarker(AnswerSource source, IntFunction<Tail> end) {
    Marker marker = Objects.requireNonNull(markers.get(source));
    Tail tail = end.apply(FIRST_BYTES);
    return marker
        .read(tail.text)
        .or(() -> tail.whole ? Optional.empty() : marker.read(end.apply(MAX_BYTES).text))
        .orElseGet(() -> lacks("marker", source.after(), tail.whole ? tail : end.apply(MAX_BYTES)));
  }

  private static Reading byKey(AnswerSource source, Tail tail) {
    return JsonKey.read(tail.text, source.key())
        .orElseGet(() -> lacks("JSON with a number under the key", source.key(), tail));
  }

  private static Reading lacks(String kind, String name, Tail tail) {
    return Reading.absent(
        (tail.whole ? "it has" : "its last 64 MiB have")
            + " no "
            + kind
            + " "
            + Spelling.quote(name));
  }

  private static void readLastLine(
      IntFunction<Tail> end, List<Integer> indices, Reading[] readings) {
    String text = end.apply(FIRST_BYTES).text.strip();
    text = text.isEmpty() ? end.apply(MAX_BYTES).text.strip() : text;
    String last = text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
    AnswerLine line = AnswerLine.of(last);
    Optional<String> error = line.error();
    double[] values = error.isPresent() ? new double[0] : line.values();
    boolean allMissing = values.length == 1 && !Double.isFinite(values[0]);
    for (int k = 0; k < indices.size(); k++) {
      readings[indices.get(k)] =
          values.length == indices.size() || allMissing
              ? Reading.of(values[allMissing ? 0 : k], last)
              : Reading.absent(
                  last.isEmpty()
                      ? "it is empty"
                      : "its last line is %s, and not %s. Print those last, or say where each value is with 'after' or 'key'"
                          .formatted(
                              Spelling.quote(last), Numbers.count(indices.size(), "number")));
    }
  }

  /** Returns the last so many bytes of a file as text; nothing if it cannot be read. */
  static String end(Path file, int bytes) {
    try {
      return Files.isRegularFile(file) ? new String(lastBytes(file, bytes), UTF_8).strip() : "";
    } catch (IOException e) {
      return "";
    }
  }

  private static Tail tail(Path file, int bytes) {
    try {
      byte[] last = lastBytes(file, bytes);
      String text = new String(last, UTF_8);
      if (last.length < bytes) {
        return new Tail(text.startsWith("\uFEFF") ? text.substring(1) : text, true);
      }
      int lineBreak = text.indexOf('\n');
      return new Tail(lineBreak < 0 ? "" : text.substring(lineBreak + 1), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] lastBytes(Path file, int bytes) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long length = in.length();
      byte[] last = new byte[(int) Math.min(length, bytes)];
      in.seek(length - last.length);
      in.readFully(last);
      return last;
    }
  }
}
