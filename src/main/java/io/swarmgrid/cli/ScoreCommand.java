package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.indicator.Score;
import io.swarmgrid.indicator.Yardstick;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Senses;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.PointFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = {
      "Computes indicators of each set of points in a file.",
      "With --reference-point or --reference-front, values are used as they are. With --problem"
          + " alone, they are normalised by its true front, as in a job."
    })
final class ScoreCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "One point a line, and blank lines between sets; - is standard input.")
  String file;

  @Option(
      names = "--indicators",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "hv",
      description = "Default: hv.")
  List<String> names;

  @Option(
      names = "--reference-point",
      paramLabel = "A,B",
      description = "Bounds the hypervolume. Default: the nadir plus the offset.")
  @Nullable String referencePoint;

  @Option(
      names = "--reference-front",
      paramLabel = "FILE",
      description = "What distances are measured to.")
  @Nullable String referenceFront;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "Take the reference front from a problem.")
  @Nullable String problemName;

  @Option(names = "--reference-offset", paramLabel = "X", description = "Default: 0.1.")
  String offset = Numbers.exact(Scoring.DEFAULT.offset());

  @Option(names = "--no-normalize", description = "Use the values as they are, with --problem too.")
  boolean raw;

  @Option(
      names = "--maximize",
      split = ",",
      paramLabel = "I",
      description = "The objectives to maximise, counted from 1.")
  List<String> maximize = new ArrayList<>();

  @Option(names = "--exact", description = "Never estimate the hypervolume, however long it takes.")
  boolean exact;

  @Mixin ProblemOptions options;
  @Mixin FormatOption format;

  @Override
  public Integer call() {
    List<Indicator> indicators =
        names.stream().map(name -> Indicators.CATALOG.get(name.strip())).toList();
    Format chosen = format.get();
    PointFile points = PointFile.read(file);
    Optional<Problem> problem = Optional.ofNullable(problemName).map(options::build);
    Optional<double[]> corner =
        Optional.ofNullable(referencePoint)
            .map(text -> Numbers.list("--reference-point", text, -1e300, 1e300));
    Optional<PointFile> frontFile = Optional.ofNullable(referenceFront).map(PointFile::read);
    int objectives = objectives(points, problem, corner, frontFile);
    Senses senses = senses(problem, objectives);
    double[][] front =
        senses.flip(
            frontFile
                .map(read -> PointFile.points(read.lines()))
                .or(() -> problem.flatMap(Problem::trueFront))
                .orElse(new double[0][]));
    indicators.forEach(indicator -> checkNeeds(indicator, front.length > 0, corner.isPresent()));
    Yardstick yardstick;
    if (corner.isPresent() || front.length == 0) {
      yardstick = Yardstick.raw(senses.flip(corner.orElse(new double[objectives])), front, exact);
    } else {
      yardstick =
          Yardstick.of(
              front,
              frontFile.isEmpty() && !raw,
              Numbers.real("--reference-offset", offset, 0, 1e9),
              exact);
    }
    if (points.sets().isEmpty()) {
      err()
          .println(
              "warning: " + points.name() + " holds no points, and is scored as an empty front.");
    }
    List<List<PointFile.Line>> sets = points.sets().isEmpty() ? List.of(List.of()) : points.sets();
    List<List<?>> rows = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      for (Indicator indicator : indicators) {
        Score score = indicator.measure(senses.flip(PointFile.points(sets.get(set))), yardstick);
        rows.add(
            Arrays.asList(Rows.of(set + 1, indicator.name(), score.value(), score.stdError())));
      }
    }
    chosen.print(out(), List.of("set", "indicator", "value", "std_error"), rows.iterator());
    return 0;
  }

  /** Returns the number of objectives, on which everything given must agree. */
  private int objectives(
      PointFile points,
      Optional<Problem> problem,
      Optional<double[]> corner,
      Optional<PointFile> front) {
    if (front.isPresent() && front.get().sets().isEmpty()) {
      throw new InputException(
          front.get().name(), 1, "there are no points in this reference front. Write one a line.");
    }
    Map<String, Integer> sizes = new LinkedHashMap<>();
    problem.ifPresent(named -> sizes.put(problemName + " (see --objectives)", named.objectives()));
    corner.ifPresent(point -> sizes.put("the reference point", point.length));
    front.ifPresent(
        read -> sizes.put("each point of " + read.name(), read.lines().get(0).values().length));
    sizes.forEach(
        (what, size) ->
            points.requireWidth(
                size,
                what + " has " + Numbers.count(size, "objective") + ". Give one value for each."));
    if (new HashSet<>(sizes.values()).size() > 1) {
      throw new InputException(
          "these differ in their number of objectives: " + String.join(", ", sizes.keySet()) + ".");
    }
    int objectives =
        points.sets().isEmpty()
            ? sizes.values().stream().findFirst().orElse(2)
            : points.lines().get(0).values().length;
    if (objectives > Benchmark.MOST_OBJECTIVES) {
      throw new InputException(
          points.name(),
          1,
          "a point may have at most "
              + Benchmark.MOST_OBJECTIVES
              + " objectives. Write one point a line.");
    }
    return objectives;
  }

  private Senses senses(Optional<Problem> problem, int objectives) {
    Senses senses = problem.map(Senses::of).orElse(new Senses(new boolean[objectives]));
    maximize.forEach(
        number ->
            senses.maximized()[(int) Numbers.whole("--maximize", number, 1, objectives) - 1] =
                true);
    return senses;
  }

  private static void checkNeeds(Indicator indicator, boolean hasFront, boolean hasPoint) {
    String lacking =
        switch (indicator.needs()) {
          case NOTHING -> "";
          case REFERENCE_POINT ->
              hasFront || hasPoint
                  ? ""
                  : "a reference point. Add --reference-point, --reference-front or --problem.";
          case REFERENCE_FRONT ->
              hasFront ? "" : "a reference front. Add --reference-front or --problem.";
          case STOPPING_RULE -> "a run, not a front. Ask for it in a job with stop-at-hv.";
        };
    if (!lacking.isEmpty()) {
      throw new InputException(indicator.name() + " needs " + lacking);
    }
  }
}
