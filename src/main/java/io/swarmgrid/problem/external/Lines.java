package io.swarmgrid.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.process.Pipes;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.io.NumberOutput;

/** Writes the lines that an evaluator is sent, and reads those that it answers. */
final class Lines {
  private final ExternalSpec spec;
  private final Domain domain;

  private byte[] bytes = new byte[2 * Pipes.PIPE_BYTES];
  private int length;

  Lines(ExternalSpec spec) {
    this.spec = spec;
    domain = spec.domain();
  }

  /** Adds a point's line to those that wait to be sent, and returns its length. */
  int add(double[] x) {
    int before = length;
    for (int i = 0; i < x.length; i++) {
      Variable.Type type = domain.type(i);
      if (type == Variable.Type.REAL && !spec.plainDecimals()) {
        reserve(NumberOutput.MAX_DOUBLE_BYTES);
        length = NumberOutput.outputDouble(x[i], bytes, length);
      } else {
        add(
            type == Variable.Type.NUMBERS && !spec.plainDecimals()
                ? domain.text(i, x[i])
                : plain(domain, i, x[i]));
      }
      bytes[length++] = (byte) (i == x.length - 1 ? '\n' : ' ');
    }
    return length - before;
  }

  /** Returns a legal value without an exponent. A real always has a decimal point. */
  static String plain(Domain domain, int index, double value) {
    return switch (domain.type(index)) {
      case REAL -> plainDecimal(value) + (value == Math.rint(value) ? ".0" : "");
      case INTEGER, BINARY, PERMUTATION -> Long.toString((long) value);
      case NUMBERS -> plainDecimal(value);
      case WORDS -> domain.text(index, value);
    };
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
    int size = spec.answerSize();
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
        return spec.failed(notFinite(answer, process));
      } else if (values.length != size) {
        throw process.protocolError(wrongCount(line, size));
      }
    }
    return spec.outcome(values, () -> notFinite(answer, process));
  }

  private String wrongCount(AnswerLine line, int size) {
    int count = line.words().size();
    String objectives = Numbers.count(spec.maximized().length, "objective");
    String constraints = Numbers.count(spec.constraints(), "constraint");
    boolean outputs = !spec.outputs().isEmpty();
    return "answered with %s, not %s: %s. Check %s%s"
        .formatted(
            Numbers.count(count, "number"),
            outputs
                ? objectives
                    + ", "
                    + constraints
                    + " and "
                    + Numbers.count(spec.outputs().size(), "output")
                : objectives + " and " + constraints,
            Spelling.quote(line.text()),
            outputs
                ? "'objectives', 'constraints' and 'outputs'"
                : "'objectives' and 'constraints'",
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
