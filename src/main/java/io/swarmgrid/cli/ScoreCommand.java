package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.indicator.Score;
import io.swarmgrid.indicator.Yardstick;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Instance;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.read.MeasureReader;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.Scaled;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.PointFile;
import io.swarmgrid.text.points.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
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

  @Option(
      names = "--front-size",
      paramLabel = "N",
      description = "Cut each larger set to so many points first.")
  @Nullable String frontSize;

  @Mixin FrontOptions fronts;
  @Mixin ProblemOptions options;
  @Mixin FormatOption format;

  @Override
  public Integer call() {
    List<Indicator> indicators =
        names.stream().map(name -> Indicators.CATALOG.get(name.strip())).toList();
    Format chosen = format.get();
    Optional<Problem> problem = Optional.ofNullable(problemName).map(options::build);
    List<String> known = problem.map(named -> Instance.objectiveNames(named)).orElse(List.of());
    PointFile points = PointFile.read(file, fronts.reading(known));
    warn(points.warnings());
    Optional<double[]> corner =
        Optional.ofNullable(referencePoint)
            .map(text -> Numbers.list("--reference-point", text, -1e300, 1e300));
    Optional<PointFile> frontFile =
        Optional.ofNullable(referenceFront)
            .map(name -> PointFile.read(name, Reading.inJob(points.header())));
    frontFile.ifPresent(read -> warn(read.warnings()));
    int objectives = objectives(points, problem, corner, frontFile);
    // Headings that name the objectives decide their order, unless the user has picked one.
    List<String> order =
        fronts.objectivesIn.isEmpty() && !known.isEmpty() ? known : points.header();
    Senses senses = senses(points, problem, objectives);
    double[][] front = referenceFront(order, frontFile, problem, senses);
    double[][] scale =
        front.length == 0 && problem.orElse(null) instanceof Scaled scaled
            ? scaled.corners()
            : front;
    indicators.forEach(
        indicator ->
            checkNeeds(indicator, front.length > 0, corner.isPresent() || scale.length > 0));
    Yardstick yardstick;
    if (corner.isPresent() || scale.length == 0) {
      yardstick = Yardstick.raw(senses.flip(corner.orElse(new double[objectives])), front, exact);
    } else {
      yardstick =
          Yardstick.of(
                  scale,
                  frontFile.isEmpty() && !raw,
                  Numbers.real("--reference-offset", offset, 0, 1e9),
                  exact)
              .against(front);
    }
    if (frontSize != null) {
      yardstick =
          yardstick.cutting(
              (int) Numbers.whole("--front-size", frontSize, 1, MeasureReader.LARGEST_FRONT_SIZE));
    }
    chosen.print(
        out(),
        List.of("set", "indicator", "value", "std_error"),
        rows(points, order, indicators, senses, yardstick).iterator());
    return 0;
  }

  private List<List<?>> rows(
      PointFile points,
      List<String> order,
      List<Indicator> indicators,
      Senses senses,
      Yardstick yardstick) {
    List<PointFile.PointSet> sets = points.sets();
    if (sets.isEmpty()) {
      warn(List.of(points.name() + " holds no points, and is scored as an empty front."));
      sets = List.of(new PointFile.PointSet(Map.of(), 1, OptionalLong.empty(), List.of()));
    } else if (sets.size() > 1 && sets.stream().allMatch(set -> set.evaluations().isPresent())) {
      warn(
          List.of(
              InputException.at(
                  points.name(),
                  sets.get(1).start(),
                  "each entry is scored as a set. If they are snapshots of one run, its result is"
                      + " the last.")));
    }
    List<String> telling = points.tellingKeys();
    List<List<?>> rows = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      Map<String, String> own = sets.get(set).keys();
      String keys = telling.stream().map(own::get).collect(Collectors.joining("/"));
      Object name =
          keys.isEmpty()
              ? (Object) (set + 1)
              : keys.matches("0|[1-9]\\d{0,17}") ? (Object) Long.valueOf(keys) : keys;
      double[][] written = points.inOrderOf(order, sets.get(set).lines());
      double[][] front = senses.any() ? senses.flip(written) : written;
      for (Indicator indicator : indicators) {
        Score score = indicator.measure(front, yardstick);
        rows.add(Arrays.asList(Rows.of(name, indicator.name(), score.value(), score.stdError())));
      }
    }
    return rows;
  }

  /**
   * Returns the minimised reference front. A file's is in the signs of the points, or its header's.
   */
  private double[][] referenceFront(
      List<String> order, Optional<PointFile> file, Optional<Problem> problem, Senses senses) {
    if (file.isEmpty()) {
      return problem
          .flatMap(named -> named.trueFront().map(Senses.of(named)::flip))
          .orElse(new double[0][]);
    }
    Senses written =
        FileSenses.of(file.get(), senses, null, FileSenses::edit, text -> warn(List.of(text)));
    return written.flip(file.get().inOrderOf(order, file.get().lines()));
  }

  /** Returns the number of objectives, on which everything given must agree. */
  private int objectives(
      PointFile points,
      Optional<Problem> problem,
      Optional<double[]> corner,
      Optional<PointFile> front) {
    if (front.isPresent() && front.get().first().isEmpty()) {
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
                what
                    + " has "
                    + Numbers.count(size, "objective")
                    + ". Give one value for each, or pick them with --objectives-in."));
    if (new HashSet<>(sizes.values()).size() > 1) {
      throw new InputException(
          "these differ in their number of objectives: " + String.join(", ", sizes.keySet()) + ".");
    }
    int objectives =
        points
            .first()
            .map(line -> line.values().length)
            .or(() -> sizes.values().stream().findFirst())
            .orElse(2);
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

  /**
   * Returns which of the file's columns are maximised. The reference point is in the same signs.
   */
  private Senses senses(PointFile points, Optional<Problem> problem, int objectives) {
    Senses usual = problem.map(Senses::of).orElse(new Senses(new boolean[objectives]));
    maximize.forEach(
        number ->
            usual.maximized()[(int) Numbers.whole("--maximize", number, 1, objectives) - 1] = true);
    boolean said = !maximize.isEmpty() && fronts.minimized == null;
    boolean[] defined =
        points.declared().map(PointFile.Declared::maximized).orElse(usual.maximized());
    if (said && !Arrays.equals(defined, usual.maximized())) {
      warn(List.of("--maximize overrules the senses in the header of " + points.name() + "."));
    }
    return said || points.first().isEmpty()
        ? usual
        : FileSenses.of(
            points, usual, fronts.minimized, FileSenses::option, text -> warn(List.of(text)));
  }

  private static void checkNeeds(Indicator indicator, boolean hasFront, boolean hasPoint) {
    String lacking =
        switch (indicator.needs()) {
          case NOTHING -> "";
          case REFERENCE_POINT ->
              hasFront || hasPoint
                  ? ""
                  : "a reference point. Add --reference-point, --reference-front, or a --problem"
                      + " whose front is known.";
          case REFERENCE_FRONT ->
              hasFront
                  ? ""
                  : "a reference front. Add --reference-front, or a --problem whose front is"
                      + " known.";
          case STOPPING_RULE -> "a run, not a front. Ask for it in a job with stop-at-hv.";
        };
    if (!lacking.isEmpty()) {
      throw new InputException(indicator.name() + " needs " + lacking);
    }
  }
}
