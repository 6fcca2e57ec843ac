package io.swarmgrid.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named decision variable. Whatever its type, it is a number in {@code x}: a word is its position
 * among the words, from 0, and a permutation takes as many places as it has values.
 *
 * <p>The factories throw an {@link IllegalArgumentException} that says what is wrong.
 */
public final class Variable implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_VALUES = 100_000;
  private static final int MAX_TEXT_LENGTH = 200;
  private static final double LARGEST_REAL = 1e150;

  /** Up to here a double holds every whole number and every half. */
  private static final long LARGEST_INTEGER = 1_000_000_000_000_000L;

  /** The kinds of variable. Later releases may add more. */
  public enum Type {
    REAL,
    INTEGER,
    /** 0 or 1. */
    BINARY,
    /** One of some numbers, which are ordered. */
    NUMBERS,
    /** One of some words, which are not. */
    WORDS,
    /** The whole numbers from 0, each once. */
    PERMUTATION
  }

  private final String name;
  private final Type type;
  private final double lower;
  private final double upper;
  private final boolean logarithmic;
  private final List<Double> numbers;
  private final List<String> words;

  private Variable(
      String name,
      Type type,
      double lower,
      double upper,
      boolean logarithmic,
      List<Double> numbers,
      List<String> words) {
    require(isLine(name), "a variable's name must be one line of 1 to 200 characters.");
    require(lower <= upper, name + " must have its least value first.");
    this.name = name;
    this.type = type;
    this.lower = lower;
    this.upper = upper;
    this.logarithmic = logarithmic;
    this.numbers = numbers;
    this.words = words;
  }

  private static Variable between(String name, Type type, double from, double to) {
    return new Variable(name, type, from, to, false, List.of(), List.of());
  }

  /** Returns a real number from one bound to another. */
  public static Variable real(String name, double from, double to) {
    require(
        Math.abs(from) <= LARGEST_REAL && Math.abs(to) <= LARGEST_REAL,
        name + " must have bounds from -1e150 to 1e150.");
    return between(name, Type.REAL, from, to);
  }

  /** Returns a whole number from one bound to another, both included. */
  public static Variable integer(String name, long from, long to) {
    require(
        from >= -LARGEST_INTEGER && to <= LARGEST_INTEGER,
        name + " must have bounds from -1e15 to 1e15.");
    return between(name, Type.INTEGER, (double) from, (double) to);
  }

  /** Returns a bit. */
  public static Variable binary(String name) {
    return between(name, Type.BINARY, 0, 1);
  }

  /** Returns a choice among numbers, given in any order. */
  public static Variable numbers(String name, double... values) {
    List<Double> sorted = Arrays.stream(values).map(value -> value + 0.0).sorted().boxed().toList();
    requireDistinct(name, sorted);
    require(
        sorted.stream().allMatch(value -> Math.abs(value) <= LARGEST_REAL),
        name + " must have values from -1e150 to 1e150.");
    return new Variable(
        name, Type.NUMBERS, sorted.get(0), sorted.get(values.length - 1), false, sorted, List.of());
  }

  /** Returns a choice among words, which hold no white space. */
  public static Variable words(String name, String... values) {
    List<String> words = List.of(values);
    requireDistinct(name, words);
    for (String word : words) {
      require(
          isLine(word) && word.chars().noneMatch(Character::isSpaceChar),
          "each word of "
              + name
              + " must have 1 to 200 characters and no white space. Write such as cast-iron.");
    }
    return new Variable(name, Type.WORDS, 0, values.length - 1, false, List.of(), words);
  }

  /** Returns an order of the numbers from 0 to {@code size - 1}. */
  public static Variable permutation(String name, int size) {
    require(size >= 1 && size <= MAX_VALUES, name + " must have a size from 1 to 100,000.");
    return between(name, Type.PERMUTATION, 0, size - 1);
  }

  /** Returns this real or integer as one that is searched by its logarithm. */
  public Variable onLogScale() {
    require(
        type == Type.REAL || type == Type.INTEGER,
        name + " can have no log scale, which is for reals and integers. Remove it.");
    require(lower > 0, name + " is on a log scale, so its least value must be above 0.");
    return new Variable(name, type, lower, upper, true, numbers, words);
  }

  /** Returns so many like this one, with 1, 2 and so on after the name. */
  public List<Variable> times(int count) {
    require(count >= 1 && count <= MAX_VALUES, name + " must have a count from 1 to 100,000.");
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> new Variable(name + i, type, lower, upper, logarithmic, numbers, words))
        .toList();
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Returns the number of places that it takes in {@code x}: 1, unless it is a permutation. */
  public int size() {
    return type == Type.PERMUTATION ? (int) upper + 1 : 1;
  }

  /** Returns the least number that stands for it in {@code x}. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest number that stands for it in {@code x}. */
  public double upper() {
    return upper;
  }

  public boolean logarithmic() {
    return logarithmic;
  }

  /** Returns its numbers in ascending order; none unless it is of that type. */
  public List<Double> listedNumbers() {
    return numbers;
  }

  /** Returns its words; none unless it is of that type. */
  public List<String> listedWords() {
    return words;
  }

  /** Returns the variable that a place of {@code x} belongs to. */
  static Variable at(List<Variable> variables, int place) {
    int end = 0;
    for (Variable variable : variables) {
      end += variable.size();
      if (place < end) {
        return variable;
      }
    }
    throw new IllegalStateException(
        "a problem must override declaredVariables, or else variables, lower and upper");
  }

  private static boolean isLine(String text) {
    return !text.isBlank()
        && text.length() <= MAX_TEXT_LENGTH
        && text.chars().noneMatch(Character::isISOControl);
  }

  private static void requireDistinct(String name, List<?> values) {
    require(
        !values.isEmpty() && values.size() <= MAX_VALUES, name + " must list 1 to 100,000 values.");
    require(
        new HashSet<>(values).size() == values.size(),
        name + " lists a value twice. Keep one of them.");
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
