package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.job.EvaluatedDesign;
import io.swarmgrid.job.EvaluatedDesigns;
import io.swarmgrid.job.Signature;
import io.swarmgrid.job.Translation;
import io.swarmgrid.problem.Outcome;
import io.swarmgrid.problem.domain.Domain;
import io.swarmgrid.problem.domain.Restrictions;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.points.EvaluationReader;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code evaluated}: designs with their values, in a table or a results folder. */
final class EvaluatedReader {
  private static final int MAX_DESIGNS = 100_000;
  private static final long MAX_NUMBERS = 10_000_000;
  private static final String ILLEGAL = "outside the bounds or listed values";

  private final YamlNode node;
  private final Signature signature;
  private final Problem problem;
  private final Domain domain;
  private final Restrictions restrictions;

  EvaluatedReader(YamlNode node, Signature signature, Problem problem) {
    this.node = node;
    this.signature = signature;
    this.problem = problem;
    domain = Domain.of(problem);
    restrictions = Restrictions.of(problem, domain);
  }

  EvaluatedDesigns read(String label, FileResolver sources) {
    String name = node.text("evaluated");
    List<String> notices = new ArrayList<>();
    Optional<StoredProblem> stored = node.locating(() -> sources.results(name, label));
    List<EvaluatedDesign> all =
        node.locating(
            () ->
                stored.isPresent()
                    ? fromFolder(stored.get(), notices)
                    : fromTable(sources.local(name).toString(), notices));
    List<EvaluatedDesign> designs = EvaluatedDesign.merged(all);
    if (designs.isEmpty()) {
      throw node.error(
          "%s has no design that can be used. Check its columns and the bounds, or remove 'evaluated'.%s"
              .formatted(
                  Spelling.quote(name),
                  notices.stream().map(notice -> " " + notice).collect(Collectors.joining())));
    } else if (designs.size() > MAX_DESIGNS
        || (long) designs.size() * designs.get(0).numbers().length > MAX_NUMBERS) {
      throw node.error(
          "evaluated may have 100,000 designs, and 10 million numbers. Keep the best.");
    }
    node.warnings().addAll(notices);
    if (designs.size() < all.size()) {
      node.warnings()
          .add(
              TableNotices.NOTE
                  + "%s: %s repeated a design, which has the mean of its values."
                      .formatted(name, Numbers.count(all.size() - designs.size(), "row")));
    }
    return EvaluatedDesigns.of(
        designs.stream()
            .filter(design -> Outcome.areUsable(design.outcome().values(), problem.objectives()))
            .toList(),
        stored.map(StoredProblem::folder).orElse(""));
  }

  private List<EvaluatedDesign> fromTable(String file, List<String> said) {
    Schema schema =
        new Schema(
            "the problem",
            Schema.Rows.DESIGNS,
            signature.objectives(),
            signature.variables(),
            domain.declared().isEmpty()
                ? List.of()
                : IntStream.range(0, domain.size()).mapToObj(domain::at).toList(),
            signature.constraints());
    TableNotices notices = new TableNotices();
    TextTable table = TextTable.read(file, TableOptions.WHOLE, List.of(schema), notices);
    List<EvaluationReader.Row> rows =
        new EvaluationReader(table, schema, signature.outputs()).read(this::legalize);
    said.addAll(notices.list());
    return rows.stream()
        .map(row -> new EvaluatedDesign(row.x(), new Outcome(row.values(), row.outputs(), null)))
        .toList();
  }

  /** A variable that does not apply needs no value. */
  private Optional<String> legalize(double[] x) {
    double[] exact = x.clone();
    Arrays.setAll(exact, i -> Double.isNaN(x[i]) ? domain.lower()[i] : x[i]);
    DesignReader.roundOff(exact, domain);
    Arrays.setAll(exact, i -> Double.isNaN(x[i]) ? x[i] : exact[i]);
    System.arraycopy(restrictions.withoutIdle(exact), 0, x, 0, x.length);
    return domain
        .objection(x)
        .map(any -> ILLEGAL)
        .or(() -> restrictions.broken(x).map(sum -> "breaking " + Spelling.quote(sum)));
  }

  private List<EvaluatedDesign> fromFolder(StoredProblem stored, List<String> said) {
    List<EvaluatedDesign> designs = new ArrayList<>();
    long failed = 0;
    long illegal = 0;
    for (Map.Entry<Signature, List<EvaluatedDesign>> part : stored.bySignature()) {
      Translation translation =
          new Translation(
              stored.limitsKnown() ? part.getKey() : part.getKey().withLimitsOf(signature),
              signature,
              problem,
              true);
      translation
          .objection()
          .ifPresent(
              objection -> {
                throw new InputException(
                    "the evaluations in %s do not fit this problem: %s. Use the names and limits of the job that made them, or give a table."
                        .formatted(stored.folder(), objection));
              });
      for (EvaluatedDesign each : part.getValue()) {
        Outcome outcome = translation.outcome(each.outcome());
        Optional<double[]> x = translation.design(each.x());
        if (outcome.error() != null) {
          failed++;
        } else if (x.isEmpty()) {
          illegal++;
        } else {
          designs.add(new EvaluatedDesign(x.get(), outcome));
        }
      }
    }
    said.add(
        (failed + illegal == 0 ? TableNotices.NOTE : "")
            + stored.folder()
            + ": "
            + Numbers.count(designs.size() + failed + illegal, "evaluation")
            + (failed + illegal == 0
                ? ", none left out."
                : ", %s left out: %s failed, %s %s."
                    .formatted(
                        failed + illegal, failed, illegal, ILLEGAL + ", or breaking a sum")));
    if (!stored.limitsKnown() && !signature.constraints().isEmpty()) {
      said.add(
          stored.folder()
              + " does not say what limits its constraints had, so they are taken to be the present"
              + " ones.");
    }
    return designs;
  }
}
