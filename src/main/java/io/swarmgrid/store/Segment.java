package io.swarmgrid.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file of the journal, which holds a range of one writer's writes. Small segments are merged into
 * larger ones. Readers pass over a segment that another covers, so it can be deleted long after any
 * query has chosen it.
 */
record Segment(String writer, long first, long last) {
  private static final Pattern NAME = Pattern.compile("(.*)\\.(\\d{1,18})-(\\d{1,18})\\.parquet");

  String file() {
    return writer + "." + first + "-" + last + ".parquet";
  }

  /** Returns those of some files whose rows are all in another of them. */
  static Set<String> covered(Collection<String> files) {
    List<Segment> segments = new ArrayList<>();
    for (String file : files) {
      Matcher name = NAME.matcher(file);
      if (name.matches()) {
        segments.add(
            new Segment(
                name.group(1), Long.parseLong(name.group(2)), Long.parseLong(name.group(3))));
      }
    }
    segments.sort(
        Comparator.comparingLong(Segment::first).thenComparingLong(segment -> -segment.last));
    Map<String, Long> reached = new HashMap<>();
    Set<String> covered = new HashSet<>();
    for (Segment segment : segments) {
      if (segment.last <= reached.getOrDefault(segment.writer, 0L)) {
        covered.add(segment.file());
      }
      reached.merge(segment.writer, segment.last, Math::max);
    }
    return covered;
  }
}
