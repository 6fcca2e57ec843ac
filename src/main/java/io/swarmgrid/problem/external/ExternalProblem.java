package io.swarmgrid.problem.external;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a line of variables to a process and reads back a line of objectives, then constraints.
 * The process starts at the first evaluation.
 */
public final class ExternalProblem implements Problem {
  private static final Pattern SEPARATORS = Pattern.compile("\\s+");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  private final ExternalSpec spec;
  private @Nullable Evaluator evaluator;
  private boolean closed;

  public ExternalProblem(ExternalSpec spec) {
    this.spec = spec;
  }

  @Override
  public int variables() {
    return spec.domain().size();
  }

  @Override
  public int objectives() {
    return spec.maximized().length;
  }

  @Override
  public int constraints() {
    return spec.constraints();
  }

  @Override
  public List<Variable> declaredVariables() {
    return spec.domain().declared();
  }

  /** Equalities have been turned into their excess by the time that they leave this class. */
  @Override
  public List<Constraint> declaredConstraints() {
    return spec.namedConstraints().stream()
        .map(named -> Constraint.atMostZero(named.name()))
        .toList();
  }

  @Override
  public double lower(int variable) {
    return spec.domain().lower()[variable];
  }

  @Override
  public double upper(int variable) {
    return spec.domain().upper()[variable];
  }

  @Override
  public boolean maximized(int objective) {
    return spec.maximized()[objective];
  }

  @Override
  public String objectiveName(int objective) {
    return spec.objectiveNames().get(objective);
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    Evaluator process = started();
    String answer =
        process.ask(
            IntStream.range(0, x.length)
                .mapToObj(
                    i ->
                        spec.domain().type(i) == Variable.Type.REAL
                            ? Double.toString(x[i])
                            : spec.domain().text(i, x[i]))
                .collect(Collectors.joining(" ")));
    List<String> words =
        SEPARATORS.splitAsStream(answer.strip()).filter(word -> !word.isEmpty()).toList();
    for (int i = 0; i < words.size(); i++) {
      OptionalDouble value = Numbers.parse(words.get(i));
      if (value.isEmpty() && !NOT_FINITE.matcher(words.get(i)).matches()) {
        throw process.failure(
            "wrote "
                + Spelling.quote(answer)
                + " where only numbers belong; other output must go to standard error");
      } else if (i < out.length) {
        double number = value.orElse(Double.NaN);
        out[i] = i < objectives() ? number : spec.excess(i - objectives(), number);
      }
    }
    if (words.size() != out.length) {
      throw process.failure(
          "answered with %s, not %s and %s: %s"
              .formatted(
                  Numbers.count(words.size(), "number"),
                  Numbers.count(objectives(), "objective"),
                  Numbers.count(constraints(), "constraint"),
                  Spelling.quote(answer)));
    }
  }

  private synchronized Evaluator started() {
    if (closed) {
      throw new EvaluatorException("the evaluator was stopped");
    } else if (evaluator == null) {
      evaluator = Evaluator.start(spec);
    }
    return evaluator;
  }

  /** May be called from another thread, to stop a run that is past its time limit. */
  @Override
  public synchronized void close() {
    closed = true;
    if (evaluator != null) {
      evaluator.close();
      evaluator = null;
    }
  }
}
