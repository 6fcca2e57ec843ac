package io.swarmgrid.store;

import io.swarmgrid.api.Variable;
import io.swarmgrid.fairness.UnfairnessColumns;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.EvaluatedDesigns;
import io.swarmgrid.job.Experiment;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.Job;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.References;
import io.swarmgrid.job.RunSpec;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.StopRule;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.domain.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** The rows of the tables that describe the current job. With them, SQL needs no job file. */
public final class JobRows {
  private static final int SAMPLE_POINTS = 500;

  private JobRows() {}

  /** Returns a row of {@link Table#GRID}. */
  public static Object[] cell(Grid.Cell cell) {
    RunSpec run = cell.run();
    return ArrayUtils.addAll(
        Rows.of(
            cell.experiment().name(),
            cell.algorithm(),
            cell.algorithmOrder(),
            cell.problem().label(),
            cell.problem().objectives(),
            cell.seed(),
            cell.runId()),
        UnfairnessColumns.of(run == null ? null : run.algorithm().unfairness()));
  }

  /** Returns the rows of {@link Table#INSTANCES}. */
  public static List<Object[]> instances(Job job, References references) {
    List<Object[]> rows = new ArrayList<>();
    for (int e = 0; e < job.experiments().size(); e++) {
      Experiment experiment = job.experiments().get(e);
      Scoring scoring = experiment.scoring();
      StopRule stop = experiment.stop();
      for (int p = 0; p < experiment.problems().size(); p++) {
        ProblemSpec problem = experiment.problems().get(p);
        ReferenceFront reference = references.of(problem);
        double[] point = experiment.referencePoint(problem).orElse(null);
        rows.add(
            Rows.of(
                experiment.name(),
                e,
                problem.label(),
                p,
                problem.objectives(),
                problem.variables(),
                problem.objectiveNames(),
                ArrayUtils.toObject(problem.senses().maximized()),
                experiment.baseline(),
                experiment.seeds().count(),
                experiment.evaluations(),
                stop == null ? null : stop.describe(),
                experiment.scoringKey(problem, reference),
                scoring.normalize(),
                point == null ? scoring.offset() : null,
                scoring.exact(),
                reference.id(),
                reference.origin(),
                scoring.indicators().stream()
                    .map(name -> Rows.of(name, Indicators.CATALOG.get(name).higherIsBetter()))
                    .toList(),
                experiment.trace().at(),
                experiment.trace().indicators(),
                experiment.trace().snapshots(),
                point,
                Optional.of(problem.options().evaluated().digest())
                    .filter(digest -> !digest.isEmpty())
                    .orElse(null)));
      }
    }
    return rows;
  }

  /** Returns the rows of {@link Table#NAMES}. */
  public static List<Object[]> names(Job job) {
    List<Object[]> rows = new ArrayList<>();
    for (Experiment experiment : job.experiments()) {
      for (ProblemSpec problem : experiment.problems()) {
        Domain domain = Domain.of(problem.declared());
        if (domain.size() > 0
            || !problem.constraintNames().isEmpty()
            || !problem.outputs().isEmpty()) {
          rows.add(
              Rows.of(
                  experiment.name(),
                  problem.label(),
                  problem.objectives(),
                  domain.size() == 0 ? null : domain.names(),
                  IntStream.range(0, domain.size())
                      .mapToObj(
                          i ->
                              domain.type(i) == Variable.Type.WORDS
                                  ? domain.at(i).listedWords()
                                  : null)
                      .toList(),
                  problem.constraintNames(),
                  problem.outputs(),
                  IntStream.range(0, domain.size())
                      .mapToObj(i -> domain.type(i).name().toLowerCase(Locale.ROOT))
                      .toList()));
        }
      }
    }
    return rows;
  }

  /** Returns the rows of {@link Table#KNOWN_DESIGNS}. */
  public static List<Object[]> knownDesigns(Job job) {
    Set<String> seen = new HashSet<>();
    List<Object[]> rows = new ArrayList<>();
    for (ProblemSpec problem : job.problems().toList()) {
      EvaluatedDesigns known = problem.options().evaluated();
      for (EvaluatedDesign design :
          seen.add(known.digest()) ? known.designs() : List.<EvaluatedDesign>of()) {
        double[] values = design.outcome().values();
        rows.add(
            Rows.of(
                known.digest(),
                design.x(),
                Arrays.copyOf(values, problem.objectives()),
                Arrays.copyOfRange(values, problem.objectives(), values.length),
                design.outcome().outputs()));
      }
    }
    return rows;
  }

  /** Returns the rows of {@link Table#REFERENCE_FRONTS}: enough of each front to draw it. */
  public static List<Object[]> referenceFronts(Job job, References references) {
    Map<String, Object[]> rows = new LinkedHashMap<>();
    for (ProblemSpec problem : job.problems().toList()) {
      ReferenceFront reference = references.of(problem);
      if (reference.points().length > 0) {
        rows.computeIfAbsent(
            reference.id(),
            id ->
                Rows.of(id, problem.senses().flip(Points.thin(reference.points(), SAMPLE_POINTS))));
      }
    }
    return List.copyOf(rows.values());
  }

  /** Returns the rows of {@link Table#PUBLISHED}. */
  public static List<Object[]> published(Job job) {
    return job.report().published().stream()
        .map(
            p ->
                Rows.of(
                    p.experiment(),
                    p.algorithm(),
                    p.problem(),
                    p.objectives(),
                    p.indicator(),
                    p.text(),
                    p.value(),
                    p.rounding(),
                    p.source()))
        .toList();
  }

  /** Returns the rows of {@link Table#MARGINS}. */
  public static List<Object[]> margins(Job job) {
    return job.report().margins().stream()
        .map(m -> Rows.of(m.indicator(), m.size(), m.relative()))
        .toList();
  }

  /** Returns the one row of {@link Table#STUDY}. */
  public static List<Object[]> study(Job job) {
    List<Object[]> tables =
        job.report().tables().stream()
            .map(
                t ->
                    Rows.of(
                        t.title(),
                        t.experiments(),
                        t.problems(),
                        t.objectives(),
                        t.indicators(),
                        t.algorithms(),
                        t.medians()))
            .toList();
    return List.<Object[]>of(
        Rows.of(
            job.name(),
            job.description(),
            job.text(),
            Release.VERSION,
            tables,
            job.report().bestFronts()));
  }
}
