package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Pipes;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.io.NumberOutput;

/** Writes the lines that an evaluator is sent, and reads those that it answers. */
final class Lines {
  private final ExternalSpec spec;
  private final Domain domain;
  private final int objectives;
  private final Constraint[] constraints;
  private byte[] bytes = new byte[2 * Pipes.PIPE_BYTES];
  private int length;

  Lines(ExternalSpec spec) {
    this.spec = spec;
    domain = spec.domain();
    objectives = spec.maximized().length;
    constraints =
        IntStream.range(0, spec.constraints())
            .mapToObj(spec::constraint)
            .toArray(Constraint[]::new);
  }

  /** Adds a point's line to those that wait to be sent, and returns its length. */
  int add(double[] x) {
    int before = length;
    for (int i = 0; i < x.length; i++) {
      switch (domain.type(i)) {
        case REAL -> {
          if (spec.plainDecimals()) {
            String digits = plainDecimal(x[i]);
            add(digits.indexOf('.') < 0 ? digits + ".0" : digits);
          } else {
            reserve(NumberOutput.MAX_DOUBLE_BYTES);
            length = NumberOutput.outputDouble(x[i], bytes, length);
          }
        }
        case INTEGER, BINARY, PERMUTATION -> add(Long.toString((long) x[i]));
        case NUMBERS -> add(spec.plainDecimals() ? plainDecimal(x[i]) : domain.text(i, x[i]));
        case WORDS -> add(domain.text(i, x[i]));
      }
      bytes[length++] = (byte) (i == x.length - 1 ? '\n' : ' ');
    }
    return length - before;
  }

  private static String plainDecimal(double value) {
    return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros().toPlainString();
  }

  private void add(String word) {
    byte[] encoded = word.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
  }

  private void reserve(int count) {
    if (length + count >= bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + count));
    }
  }

  /** Returns how many bytes wait. */
  int waiting() {
    return length;
  }

  void sendTo(Pipes process) {
    if (length > 0) {
      process.send(bytes, length);
      length = 0;
    }
  }

  /** Reads an answer, or kills a process that gave none by the protocol. */
  Outcome read(String answer, Pipes process) {
    int size = objectives + spec.constraints();
    double[] values = parsePlain(answer, size);
    if (values == null) {
      AnswerLine line = AnswerLine.of(answer);
      Optional<String> error = line.error();
      if (error.isPresent()) {
        throw process.protocolError(
            "wrote " + Spelling.quote(answer.strip()) + ", in which " + error.get());
      }
      values = line.values();
      if ((values.length == 1 && !Double.isFinite(values[0]))
          || (values.length < size && line.hasStars())) {
        return Outcome.failed(size, notFinite(answer, process));
      } else if (values.length != size) {
        throw process.protocolError(wrongCount(line, size));
      }
    }
    for (int i = objectives; i < size; i++) {
      values[i] = constraints[i - objectives].excess(values[i]);
    }
    return new Outcome(
        values, Outcome.areUsable(values, objectives) ? null : notFinite(answer, process));
  }

  private String wrongCount(AnswerLine line, int size) {
    int count = line.words().size();
    return "answered with %s, not %s and %s: %s. Check 'objectives' and 'constraints'%s"
        .formatted(
            Numbers.count(count, "number"),
            Numbers.count(objectives, "objective"),
            Numbers.count(spec.constraints(), "constraint"),
            Spelling.quote(line.text()),
            count < size
                ? ", and print all values on one line"
                : line.hasCommaInDigits()
                    ? ". Commas separate values, so print no decimal comma and no groups of"
                        + " thousands"
                    : "");
  }

  private static String notFinite(String answer, Pipes process) {
    return process.describe("printed " + Spelling.quote(answer.strip()) + ", which is not finite");
  }

  /** The quick way for the usual answer: just so many plain decimals. Null for any other. */
  private static double @Nullable [] parsePlain(String answer, int size) {
    char[] chars = answer.toCharArray();
    double[] values = new double[size];
    int count = 0;
    for (int at = 0, from = 0; at <= chars.length; at++) {
      char c = at == chars.length ? ' ' : chars[at];
      if (c == ' ' || c == '\t' || c == '\r') {
        try {
          if (at > from) {
            if (count == size) {
              return null;
            }
            values[count++] = NumberInput.parseDouble(chars, from, at - from, true);
          }
        } catch (NumberFormatException e) {
          return null;
        }
        from = at + 1;
      } else if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return null;
      }
    }
    return count == size ? values : null;
  }
}
