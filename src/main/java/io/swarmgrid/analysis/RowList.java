package io.swarmgrid.analysis;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The collected rows of a query. Filters and groups keep their order. */
public final class RowList extends AbstractList<NamedRow> {
  public static final RowList EMPTY = new RowList(Stream.empty());

  private final List<NamedRow> rows;

  public RowList(Stream<NamedRow> rows) {
    this.rows = rows.toList();
  }

  @Override
  public NamedRow get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  public boolean any(Predicate<NamedRow> test) {
    return stream().anyMatch(test);
  }

  public boolean all(Predicate<NamedRow> test) {
    return stream().allMatch(test);
  }

  public RowList where(Predicate<NamedRow> test) {
    return new RowList(stream().filter(test));
  }

  /** Returns the rows that have a text in a column. */
  public RowList where(String column, String text) {
    return where(row -> row.text(column).equals(text));
  }

  /** Returns the rows in which a column is not null. */
  public RowList having(String column) {
    return where(row -> row.has(column));
  }

  /** Returns the rows in ascending order of a column of numbers. */
  public RowList sortedBy(String column) {
    return new RowList(stream().sorted(Comparator.comparingDouble(row -> row.number(column))));
  }

  public <T> List<T> map(Function<NamedRow, T> function) {
    return stream().map(function).toList();
  }

  /** Returns the different texts of a column. */
  public List<String> distinct(String column) {
    return stream().map(row -> row.text(column)).distinct().toList();
  }

  /** Returns the different {@linkplain NamedRow#instance problems}. */
  public List<String> instances() {
    return stream().map(NamedRow::instance).distinct().toList();
  }

  public <K> Map<K, RowList> groupBy(Function<NamedRow, K> key) {
    Map<K, RowList> groups = new LinkedHashMap<>();
    stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach((value, group) -> groups.put(value, new RowList(group.stream())));
    return groups;
  }

  /** Returns the groups of rows that have equal keys. */
  public Stream<RowList> groups(Function<NamedRow, ?> key) {
    return groupBy(key).values().stream();
  }

  /** Returns the groups of rows that are equal in some columns. */
  public Stream<RowList> groups(String... columns) {
    return groups(row -> Arrays.stream(columns).map(row::text).toList());
  }
}
