package io.swarmgrid.job;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Variable;
import io.swarmgrid.catalog.Correction;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.identity.Canonical;
import io.swarmgrid.identity.Digest;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.problem.domain.Condition;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.LinearConstraint;
import io.swarmgrid.problem.external.AnswerSource;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.problem.external.PerDesign;
import io.swarmgrid.process.Command;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The name of a run: a hash of what decides its result, and of nothing else. Stored runs are found
 * by it, so the hashed text, all of which is put together here, can never change.
 *
 * <p>The text has a core, from which the random stream follows, and amendments that set earlier
 * results aside. An amended run keeps its random numbers, so if its earlier result was right, the
 * new one is identical.
 */
public final class Identity {
  private static final String UNRECORDED_CODE =
      "their evaluator's code was not recorded with them, and may have changed since";

  private static final String SHARED_FOLDER = "their evaluators shared the job's folder";

  private static final String SHARED_STREAM = "/shared-stream";

  private Identity() {}

  /** Returns a run's id. */
  public static String of(RunSpec run) {
    return of(run, run.problem().identity(), run.corrections());
  }

  /** Returns the settings that make another run, but leave its random numbers as they are. */
  private static String unseeded(RunSpec run) {
    List<String> outputs = outputs(run.problem().external());
    EvaluationOptions options = run.problem().options();
    StopWhen stop = run.stopWhen();
    return (outputs.isEmpty() ? "" : "\noutputs=" + outputs)
        + (options.repeats() == 1 ? "" : "\nrepeats=" + options.repeats())
        + (options.remembers() ? "\nremembers" : "")
        + (stop.isNever()
            ? ""
            : "\nstalled=%s gain=%s seconds=%s"
                .formatted(
                    stop.stalled(),
                    Canonical.number(stop.gain()),
                    Canonical.number(stop.seconds())));
  }

  private static String of(RunSpec run, String problem, List<Correction> corrections) {
    return of(run, problem, corrections, unseeded(run));
  }

  private static String of(
      RunSpec run, String problem, List<Correction> corrections, String unseeded) {
    StringBuilder text =
        new StringBuilder(of(run.algorithm()) + "\n" + task(run, problem) + "\n" + run.seed());
    corrections.forEach(correction -> text.append('\n').append(correction.tag()));
    return Digest.of(text + unseeded);
  }

  /** Returns the part of the text that is neither the algorithm nor the seed. */
  static String task(RunSpec run) {
    return task(run, run.problem().identity()) + unseeded(run);
  }

  private static String task(RunSpec run, String problem) {
    StopRule stop = run.stop();
    double[][] start = run.problem().options().start();
    String rule = stop == null ? "" : stop.identity(run.problem().reference());
    String known = start.length == 0 ? "" : "\nstart=" + Digest.of(start);
    String evaluated = run.problem().options().evaluated().digest();
    Continuation earlier = run.continuation();
    return problem
        + "\n"
        + run.budget()
        + "\n"
        + rule
        + known
        + (evaluated.isEmpty() ? "" : "\nevaluated=" + evaluated)
        + (earlier == null
            ? ""
            : "\ncontinues=" + earlier.digest() + " from " + earlier.evaluations());
  }

  /** Returns the seed of a run's random stream. */
  static long stream(RunSpec run) {
    String digest =
        run.algorithm().sharedStream()
            ? Digest.of(SHARED_STREAM + "\n" + core(run.problem()) + "\n" + run.seed())
            : of(run, core(run.problem()), List.of(), "");
    return HexFormat.fromHexDigitsToLong(digest, 0, 16);
  }

  /**
   * Returns the ids that a run had before it was amended, each with why such a run is set aside.
   */
  public static Map<String, String> former(RunSpec run) {
    Map<String, String> reasons = new LinkedHashMap<>();
    ProblemSpec problem = run.problem();
    if (!withCode(problem).equals(core(problem))) {
      reasons.put(of(run, core(problem), List.of()), UNRECORDED_CODE);
    }
    if (hasOwnFolder(problem)) {
      reasons.put(of(run, withCode(problem), run.corrections()), SHARED_FOLDER);
    }
    List<Correction> corrections = run.corrections();
    for (int known = 0; known < corrections.size(); known++) {
      reasons.put(
          of(run, problem.identity(), corrections.subList(0, known)),
          corrections.get(known).reason());
    }
    return reasons;
  }

  /** Returns what stands for an algorithm or a problem. Defaults are left out, so more may come. */
  static String of(ComponentSpec component) {
    return component.name() + Canonical.object(component.changed()) + component.fingerprint();
  }

  /** Returns what stands for an algorithm. A command's name is only a label. */
  static String of(AlgorithmSpec algorithm) {
    ComponentSpec component = algorithm.component();
    return (algorithm.external() == null
            ? of(component)
            : "external" + Canonical.object(component.changed()) + component.fingerprint())
        + (algorithm.sharedStream() ? SHARED_STREAM : "");
  }

  /** Returns what stands for a problem. */
  static String of(ProblemSpec problem) {
    return withCode(problem) + (hasOwnFolder(problem) ? "/private" : "");
  }

  private static boolean hasOwnFolder(ProblemSpec problem) {
    return problem.external() != null && problem.external().command().ownFolder();
  }

  /** Returns whether a run of a problem may have had other ids, corrections aside. */
  public static boolean isAmended(ProblemSpec problem) {
    return !of(problem).equals(core(problem));
  }

  private static String withCode(ProblemSpec problem) {
    ExternalSpec external = problem.external();
    Map<String, String> indirect = external == null ? Map.of() : external.command().indirect();
    return core(problem) + (indirect.isEmpty() ? "" : "/" + Digest.of(Canonical.object(indirect)));
  }

  /** Leaves out the code that an evaluator's command names indirectly. */
  private static String core(ProblemSpec problem) {
    ComponentSpec component = problem.component();
    String source =
        problem.external() == null ? of(component) : "external" + component.fingerprint();
    return source + "/" + problem.objectives() + "/" + problem.variables();
  }

  /** Returns a hash of what decides an evaluator's values. Names and the timeout do not. */
  public static String fingerprint(ExternalSpec spec) {
    Digest digest = digest(spec.command(), spec.version());
    List<Constraint> constraints = spec.namedConstraints();
    Domain domain = spec.domain();
    String shape =
        Digest.of(new double[][] {domain.lower(), domain.upper()})
            + Arrays.toString(spec.maximized())
            + spec.constraints()
            + spec.feasibleAtZero();
    for (int c = 0; c < constraints.size(); c++) {
      Constraint constraint = constraints.get(c);
      OptionalDouble target = constraint.target();
      if (target.isPresent()) {
        digest.add("equality " + c, hash(target.getAsDouble(), constraint.tolerance()));
      } else if (!constraint.isAtMostZero()) {
        double lower = constraint.lowerLimit().orElse(Double.NEGATIVE_INFINITY);
        double upper = constraint.upperLimit().orElse(Double.POSITIVE_INFINITY);
        digest.add("limits " + c, hash(lower, upper));
      }
    }
    for (int v = 0; v < domain.declared().size(); v++) {
      Variable variable = domain.declared().get(v);
      if (!Domain.isPlain(variable)) {
        digest.add("variable " + v, of(variable));
      }
    }
    if (spec.plainDecimals()) {
      digest.add("decimals", "plain");
    }
    for (Condition condition : spec.restrictions().conditions()) {
      digest.add(
          "when " + condition.index() + " " + condition.on(),
          Digest.of(new double[][] {condition.values()}));
    }
    for (LinearConstraint sum : spec.restrictions().constraints()) {
      digest.add(
          "sum " + Arrays.toString(sum.indices()),
          Digest.of(new double[][] {sum.weights(), {sum.least(), sum.most()}}));
    }
    PerDesign program = spec.perDesign();
    if (program != null) {
      digest.add("per-design", of(program, spec));
    }
    return digest.add("shape", shape).finish();
  }

  /** Placeholders go by the variables' names, so those count here. The outputs do not. */
  private static String of(PerDesign program, ExternalSpec spec) {
    Digest digest = new Digest().add("input", Objects.toString(program.input(), ""));
    spec.domain().names().forEach(name -> digest.add("variable", name));
    program.templates().keySet().forEach(name -> digest.add("template", name));
    program.sources().stream()
        .limit(spec.maximized().length + (long) spec.constraints())
        .forEach(source -> digest.add("source", source.identity()));
    return digest.finish();
  }

  /** Returns what stands for each output: where it is read, and not its name. */
  static List<String> outputs(@Nullable ExternalSpec spec) {
    List<String> places = new ArrayList<>();
    for (int k = 0; spec != null && k < spec.outputs().size(); k++) {
      PerDesign program = spec.perDesign();
      AnswerSource source =
          program == null
              ? null
              : program.sources().get(spec.answerSize() - spec.outputs().size() + k);
      places.add(source == null ? "" + k : source.identity() + (source.isPositional() ? k : ""));
    }
    return places;
  }

  /**
   * Returns what stands for the function that a run evaluates, whatever its bounds, limits and
   * senses. Runs that have the same can use each other's evaluations.
   */
  public static String evaluator(RunSpec run) {
    ProblemSpec problem = run.problem();
    ExternalSpec spec = problem.external();
    Digest digest =
        spec == null
            ? new Digest().add("problem", of(problem))
            : digest(spec.command(), spec.version())
                .add("code", Canonical.object(spec.command().indirect()))
                .add("habits", spec.command().ownFolder() + " " + spec.plainDecimals());
    PerDesign program = spec == null ? null : spec.perDesign();
    if (spec != null && program != null) {
      digest.add("per-design", of(program, spec));
    }
    run.corrections().stream()
        .filter(correction -> !correction.subject().equals(run.algorithm().component().name()))
        .forEach(correction -> digest.add("correction", correction.tag()));
    return digest
        .add(
            "sizes",
            Arrays.toString(
                new int[] {
                  problem.variables(),
                  problem.objectives(),
                  problem.constraints(),
                  problem.options().repeats()
                }))
        .finish();
  }

  /** Returns a hash of what decides an optimiser's search, beside its parameters. */
  public static String fingerprint(OptimiserSpec spec, String version) {
    Command command = spec.command();
    return digest(command, version)
        .add("code", Canonical.object(command.indirect()))
        .add("folder", command.ownFolder() ? "private" : "job")
        .finish();
  }

  private static String hash(double first, double second) {
    return Digest.of(new double[][] {{first, second}});
  }

  private static Digest digest(Command command, String version) {
    Digest digest = new Digest().add("version", version);
    // The Python package hashes a function into the version itself. The words are then an
    // interpreter and a pickle, whose paths and bytes vary while the function stays the same.
    boolean isFunction = version.matches("(?s)python-function:[0-9a-f]{64}.*");
    if (!isFunction) {
      command.words().forEach(argument -> digest.add("argument", argument));
    }
    for (Map.Entry<String, byte[]> file : command.files().entrySet()) {
      boolean isPickle = isFunction && command.words().contains(file.getKey());
      if (!isPickle && !command.indirect().containsKey(file.getKey())) {
        digest.add(file.getKey(), file.getValue());
      }
    }
    return digest;
  }

  private static String of(Variable variable) {
    return Stream.of(
            Stream.of(variable.type().name(), variable.logarithmic() ? "log" : "linear"),
            variable.listedNumbers().stream().map(Canonical::number),
            variable.listedWords().stream())
        .flatMap(words -> words)
        .collect(Collectors.joining(" "));
  }

  /** Returns what stands for a stopping rule. */
  static String of(StopRule stop, ReferenceFront reference) {
    return "share=%s every=%s %s"
        .formatted(Canonical.number(stop.share()), stop.every(), of(stop.scoring(), reference));
  }

  /** Returns the text under which scores by some conventions are stored. */
  static String of(Scoring scoring, ReferenceFront reference) {
    String offset = Canonical.number(scoring.offset());
    String size =
        scoring.frontSize() == IndicatorContext.WHOLE ? "" : " front-size=" + scoring.frontSize();
    return "normalize=%s offset=%s exact=%s%s front=%s"
        .formatted(scoring.normalize(), offset, scoring.exact(), size, reference.id());
  }

  /** Likewise, with a minimised reference point, and the corrections that bear on the scores. */
  static String ofScores(
      Scoring scoring,
      ReferenceFront reference,
      Optional<double[]> point,
      List<Correction> corrections) {
    StringBuilder text = new StringBuilder(of(scoring, reference));
    if (point.isPresent()) {
      Stream<String> values = Arrays.stream(point.get()).mapToObj(Canonical::number);
      text.append(values.collect(Collectors.joining(",", " point=", "")));
    }
    corrections.forEach(correction -> text.append(" corrected=").append(correction.tag()));
    return text.toString();
  }

  /** Returns what stands for a generated front. */
  static String of(ReferenceFront.Generated front) {
    String parameters = front.parameters().isEmpty() ? "" : Canonical.object(front.parameters());
    return "true:" + front.problem() + ":" + front.objectives() + parameters;
  }
}
