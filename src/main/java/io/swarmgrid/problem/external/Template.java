package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file or an argument with placeholders, such as {@code {{width}}}, for a design's values. */
public final class Template implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for the seed in a placeholder, as it does in the environment. */
  static final String SEED = "SWARMGRID_SEED";

  /** In Jinja's way, two braces in quotes stand for themselves. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{([ \\t]*+'\\{\\{'[ \\t]*+|[^{}\\r\\n]{1,1000}+)}}");

  private static final Pattern FORMAT =
      Pattern.compile("%?+([-+0]{0,3}+)(\\d{1,3})?+(\\.\\d{1,2})?+([dfeEgGs])");

  /**
   * A placeholder, for the places of x from one index up to another; for none if it is the seed.
   *
   * @param format as {@link String#format} takes it; empty for plain decimals
   */
  private record Field(int from, int to, String format) implements Serializable {}

  private final Domain domain;

  /** The text around the fields, with a character for each byte, so that any encoding passes. */
  private final List<String> literals = new ArrayList<>();

  private final List<Field> fields = new ArrayList<>();

  /** Hears what is wrong with the placeholder at a line, from 1. */
  public interface Complaints {
    InputException error(int line, String message);

    void warn(int line, String message);
  }

  /** Reads a template, or throws if a placeholder names no variable or has no usable format. */
  public Template(byte[] content, Domain domain, Complaints complaints) {
    this.domain = domain;
    String text = new String(content, ISO_8859_1);
    Map<String, Field> known = text.contains("{{") ? known(domain) : Map.of();
    StringBuilder literal = new StringBuilder();
    int end = 0;
    int line = 1;
    for (Matcher found = PLACEHOLDER.matcher(text); found.find(); end = found.end()) {
      String before = text.substring(end, found.start());
      line += (int) before.chars().filter(c -> c == '\n').count();
      literal.append(before);
      String inside = new String(found.group(1).getBytes(ISO_8859_1), UTF_8).strip();
      if (inside.equals("'{{'")) {
        literal.append("{{");
        continue;
      }
      int at = line;
      try {
        fields.add(field(inside, known, warning -> complaints.warn(at, warning)));
      } catch (InputException e) {
        throw complaints.error(line, String.valueOf(e.getMessage()));
      }
      literals.add(literal.toString());
      literal.setLength(0);
    }
    literals.add(literal + text.substring(end));
  }

  /** A permutation's own name stands for all its places. */
  private static Map<String, Field> known(Domain domain) {
    Map<String, Field> known = new LinkedHashMap<>();
    List<String> names = domain.names();
    IntStream.range(0, names.size()).forEach(i -> known.put(names.get(i), new Field(i, i + 1, "")));
    int first = 0;
    for (Variable variable : domain.declared()) {
      known.putIfAbsent(variable.name(), new Field(first, first + variable.size(), ""));
      first += variable.size();
    }
    return known;
  }

  /** Returns the first placeholder in some content that names a variable. */
  public static Optional<String> firstPlaceholder(byte[] content, Domain domain) {
    Set<String> names = Set.copyOf(domain.names());
    return PLACEHOLDER
        .matcher(new String(content, UTF_8))
        .results()
        .filter(found -> names.contains(found.group(1).replaceFirst(":[^:]*$", "").strip()))
        .map(MatchResult::group)
        .findFirst();
  }

  private Field field(String inside, Map<String, Field> known, Consumer<String> warnings) {
    int colon = known.containsKey(inside) ? -1 : inside.lastIndexOf(':');
    String name = colon < 0 ? inside : inside.substring(0, colon).strip();
    Field plain = known.get(name);
    if (plain == null && inside.equals(SEED)) {
      return new Field(0, 0, "");
    } else if (plain == null) {
      throw new InputException(
          "a placeholder has the "
              + Spelling.unknown("variable", name, known.keySet())
              + " If the braces are the program's own, write {{'{{'}} for the first two.");
    } else if (colon < 0) {
      return plain;
    }
    String typed = inside.substring(colon + 1).strip();
    Matcher format = FORMAT.matcher(typed);
    Variable.Type type = domain.type(plain.from);
    String letters =
        switch (type) {
          case WORDS -> "s";
          case REAL -> "feEgG";
          case NUMBERS ->
              domain.at(plain.from).listedNumbers().stream()
                      .allMatch(value -> value == Math.rint(value))
                  ? "dfeEgG"
                  : "feEgG";
          default -> "dfeEgG";
        };
    InputException unusable =
        new InputException(
            "%s is no format for %s. Write one as printf takes it, such as {{%s:%s}}."
                .formatted(
                    Spelling.quote(typed),
                    name,
                    name,
                    type == Variable.Type.WORDS
                        ? "%-8s"
                        : letters.contains("d") ? "%5d" : "%10.4f"));
    if (!format.matches() || !letters.contains(format.group(4))) {
      throw unusable;
    }
    Field field = new Field(plain.from, plain.to, typed.startsWith("%") ? typed : "%" + typed);
    try {
      checkExtremes(field, name, format.group(2), warnings);
    } catch (IllegalFormatException e) {
      throw unusable;
    }
    return field;
  }

  private void checkExtremes(
      Field field, String name, @Nullable String width, Consumer<String> warnings) {
    double least = domain.lower()[field.from];
    double greatest = domain.upper()[field.from];
    List<String> texts =
        (domain.type(field.from) == Variable.Type.WORDS
                ? IntStream.rangeClosed(0, (int) greatest).asDoubleStream()
                : DoubleStream.of(least, greatest))
            .mapToObj(value -> text(field, field.from, value))
            .toList();
    if (least < greatest && Set.copyOf(texts).size() < texts.size()) {
      warnings.accept(
          "the format %s writes different values of %s alike. Give it more digits."
              .formatted(field.format, name));
    } else if (least > 0 && texts.get(0).matches("[ +0.]+")) {
      warnings.accept(
          "the format %s writes the least value of %s as zero. Give it more digits."
              .formatted(field.format, name));
    }
    texts.stream()
        .filter(text -> width != null && text.length() > Integer.parseInt(width))
        .findFirst()
        .ifPresent(
            text ->
                warnings.accept(
                    "%s may be %s, which is wider than its format %s and moves the columns after it. Widen the format."
                        .formatted(name, text, field.format)));
  }

  /** Returns the places of x that it uses. */
  public IntStream places() {
    return fields.stream().flatMapToInt(field -> IntStream.range(field.from, field.to));
  }

  /** Returns its content for a legal design. A value is never searched for placeholders. */
  byte[] fill(double[] x, int seed) {
    ByteArrayOutputStream filled = new ByteArrayOutputStream();
    for (int k = 0; k < fields.size(); k++) {
      Field field = fields.get(k);
      String value =
          field.from == field.to
              ? Integer.toString(seed)
              : IntStream.range(field.from, field.to)
                  .mapToObj(i -> text(field, i, x[i]))
                  .collect(Collectors.joining(" "));
      filled.writeBytes(literals.get(k).getBytes(ISO_8859_1));
      filled.writeBytes(value.getBytes(UTF_8));
    }
    filled.writeBytes(literals.get(fields.size()).getBytes(ISO_8859_1));
    return filled.toByteArray();
  }

  private String text(Field field, int index, double value) {
    if (field.format.isEmpty()) {
      return Lines.plain(domain, index, value);
    } else if (field.format.endsWith("s")) {
      return String.format(Locale.ROOT, field.format, domain.text(index, value));
    }
    // The digits of a double would depend on the JDK.
    BigDecimal exact = new BigDecimal(value);
    return String.format(
        Locale.ROOT, field.format, field.format.endsWith("d") ? exact.toBigInteger() : exact);
  }
}
