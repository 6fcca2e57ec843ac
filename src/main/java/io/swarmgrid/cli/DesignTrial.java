package io.swarmgrid.cli;

import io.swarmgrid.api.Assignment;
import io.swarmgrid.api.Problem;
import io.swarmgrid.api.Variable;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Evaluation;
import io.swarmgrid.problem.Evaluator;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.RealEncoding;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.problem.external.AnswerSource;
import io.swarmgrid.problem.external.FolderStore;
import io.swarmgrid.problem.external.PerDesign;
import io.swarmgrid.problem.external.PerDesignEvaluator;
import io.swarmgrid.problem.external.Reading;
import io.swarmgrid.process.ProcessException;
import io.swarmgrid.text.AlignedColumns;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Evaluates one design of a job's problem outside any run, and shows what was read from where. */
final class DesignTrial implements Assignment {
  private final ProblemSpec spec;
  private final Problem problem;
  private final Domain domain;
  private final PrintWriter out;

  DesignTrial(Job job, ProblemSpec spec, PrintWriter out) {
    this.spec = spec;
    this.out = out;
    problem = spec.create(Plugins.in(job.jars()));
    domain = Domain.of(problem);
  }

  /**
   * Takes the values that differ from the first known design or the middle, and returns any error.
   */
  Optional<String> evaluate(Map<String, String> given) {
    double[] x = design(given);
    List<String> names = domain.names();
    AlignedColumns.print(
        out,
        "",
        List.of("variable", "value"),
        IntStream.range(0, x.length)
            .mapToObj(i -> List.of(names.get(i), domain.text(i, x[i])))
            .toList());
    out.println();
    out.flush();
    Evaluation evaluation = new Evaluation(spec.objectives() + spec.constraints()).open(1, x);
    try (Evaluator evaluator = spec.evaluator(problem, this, false, FolderStore.NONE)) {
      if (evaluator instanceof PerDesignEvaluator program) {
        return show(program.call(evaluation));
      }
      evaluator.evaluate(List.of(evaluation), 0);
      show(evaluation.outcome());
      return Optional.ofNullable(evaluation.error());
    } catch (ProcessException | IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private double[] design(Map<String, String> given) {
    double[] x = spec.options().start().length > 0 ? spec.options().start()[0].clone() : middle();
    List<String> names = domain.names();
    given.forEach(
        (typed, value) -> {
          String name = Spelling.choose("variable", typed, names);
          int i = names.indexOf(name);
          x[i] =
              domain.type(i) == Variable.Type.WORDS
                  ? domain
                      .at(i)
                      .listedWords()
                      .indexOf(
                          Spelling.choose("value of " + name, value, domain.at(i).listedWords()))
                  : Numbers.real(name, value, domain.lower()[i], domain.upper()[i]);
        });
    domain
        .objection(x)
        .ifPresent(
            objection -> {
              throw new InputException(objection);
            });
    double[] asked = x.clone();
    double[] design = Restrictions.of(problem, domain).apply(x);
    if (!given.isEmpty() && !Arrays.equals(asked, design)) {
      out.println("The design was changed to meet the job's sums and conditions.");
    }
    return design;
  }

  private double[] middle() {
    double[] x = new double[domain.size()];
    if (domain.isPlain()) {
      Arrays.setAll(x, i -> (domain.lower()[i] + domain.upper()[i]) / 2);
    } else {
      RealEncoding encoding = new RealEncoding(domain);
      Arrays.setAll(x, i -> (encoding.lower()[i] + encoding.upper()[i]) / 2);
      encoding.decode(x, x);
    }
    return x;
  }

  private Optional<String> show(PerDesignEvaluator.Call call) throws IOException {
    PerDesign program = Objects.requireNonNull(Objects.requireNonNull(spec.external()).perDesign());
    Optional<String> error =
        Optional.ofNullable(call.outcome().error())
            .map(text -> text + PerDesignEvaluator.logs(call.folder()));
    out.println(
        "Command: "
            + call.words().stream()
                .map(word -> word.matches("\\S+") ? word : "'" + word + "'")
                .collect(Collectors.joining(" ")));
    if (program.keep() != PerDesign.Keep.NONE) {
      Path kept = Files.createTempDirectory("swarmgrid-design");
      out.println(
          "Folder:  " + Files.move(call.folder(), kept, StandardCopyOption.REPLACE_EXISTING));
    }
    List<List<?>> rows = new ArrayList<>();
    for (Reading reading : call.readings()) {
      AnswerSource source = program.sources().get(rows.size());
      rows.add(
          List.of(
              source.name(),
              reading.absent() ? "" : (Object) reading.value(),
              role(rows.size(), call.outcome()),
              source.describeFile() + ": " + reading.found()));
    }
    if (!rows.isEmpty()) {
      out.println();
      AlignedColumns.print(out, "", List.of("name", "value", "is", "read from"), rows);
    }
    return error;
  }

  /** Any other evaluator has turned a constraint's value into its excess already. */
  private void show(Outcome outcome) {
    List<String> names = new ArrayList<>(spec.objectiveNames());
    Schemas.of(spec)
        .constraints()
        .forEach(
            constraint ->
                names.add(
                    constraint.isAtMostZero()
                        ? constraint.name()
                        : "excess of " + constraint.name()));
    names.addAll(spec.outputs());
    double[] values = ArrayUtils.addAll(outcome.values(), outcome.outputs());
    AlignedColumns.print(
        out,
        "",
        List.of("name", "value", "is"),
        IntStream.range(0, values.length)
            .mapToObj(i -> List.of(names.get(i), values[i], role(i, outcome)))
            .toList());
  }

  private String role(int index, Outcome outcome) {
    if (index < spec.objectives()) {
      return spec.senses().maximized()[index] ? "maximised" : "minimised";
    } else if (index >= outcome.values().length) {
      return "an output";
    }
    double excess = outcome.values()[index];
    return excess <= 0 ? "a constraint, met" : excess > 0 ? "a constraint, broken" : "a constraint";
  }

  @Override
  public int seed() {
    return 1;
  }

  @Override
  public String run() {
    return "trial";
  }

  @Override
  public int worker() {
    return 0;
  }

  @Override
  public void warn(String text) {}
}
