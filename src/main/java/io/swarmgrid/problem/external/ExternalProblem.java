package io.swarmgrid.problem.external;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.process.Pipes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a line of variables to a process and reads back a line of objectives, then constraints.
 * The process starts at the first evaluation.
 */
public final class ExternalProblem implements Problem {
  private static final Pipes.Role ROLE = new Pipes.Role("evaluator", 1 << 20);

  private final ExternalSpec spec;
  private final boolean hasCompany;
  private @Nullable Assignment assignment;
  private @Nullable Conversation conversation;

  /** Makes the problem; {@code hasCompany} says whether other machines may run it meanwhile. */
  public ExternalProblem(ExternalSpec spec, boolean hasCompany) {
    this.spec = spec;
    this.hasCompany = hasCompany;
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

  @Override
  public List<Constraint> declaredConstraints() {
    return IntStream.range(0, spec.namedConstraints().size()).mapToObj(spec::constraint).toList();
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
  public void prepare(Assignment given) {
    assignment = given;
  }

  @Override
  public void evaluate(double[] x, double[] out) {
    throw new UnsupportedOperationException("an evaluator is asked through evaluateSome");
  }

  /** Returns how many points {@link #evaluateSome} would take now. */
  public int appetite() {
    return conversation().appetite();
  }

  /**
   * Returns the outcomes of the first of some points: of one at least. Their constraints have
   * become {@linkplain Constraint#excess excesses}. Throws if the run cannot go on.
   */
  public List<Outcome> evaluateSome(List<double[]> points) {
    return conversation().ask(points);
  }

  /** Throws if, at the end of a run, the evaluator turns out to have broken the protocol. */
  public void finish() {
    conversation().finish();
  }

  private synchronized Conversation conversation() {
    if (conversation == null) {
      conversation = new Conversation(spec, this::start);
    }
    return conversation;
  }

  private Pipes start() {
    Assignment task = assignment;
    Map<String, String> environment = new HashMap<>(Map.of("SWARMGRID_TYPES", types()));
    if (task != null) {
      environment.put("SWARMGRID_SEED", Integer.toString(task.seed()));
      environment.put("SWARMGRID_RUN", task.run());
      environment.put("SWARMGRID_WORKER", Integer.toString(task.worker()));
    }
    Pipes evaluator = Pipes.start(ROLE, spec.command(), environment);
    if (task != null && !spec.command().ownFolder()) {
      evaluator.family().watchFolder(task, hasCompany);
    }
    return evaluator;
  }

  /** A letter for each value of a line, by which a word such as 007 is told from a number. */
  private String types() {
    return IntStream.range(0, variables())
        .mapToObj(place -> spec.domain().type(place) == Variable.Type.WORDS ? "w" : "n")
        .collect(Collectors.joining());
  }

  /** May be called from another thread, to stop a run that is past its time limit. */
  @Override
  public void close() {
    conversation().close();
  }
}
