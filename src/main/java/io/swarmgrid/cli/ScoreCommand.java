package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.indicator.Score;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.read.MeasureReader;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.FixedScale;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.MoeaHeader;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
  private static final int MOST_WARNINGS = 10;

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
    Optional<double[]> corner =
        Optional.ofNullable(referencePoint)
            .map(text -> Numbers.list("--reference-point", text, -1e300, 1e300));
    TableNotices remarks = new TableNotices();
    ScoredFiles files =
        new ScoredFiles(
            file,
            fronts.reading(),
            referenceFront,
            problem.map(
                named ->
                    Schemas.of(problemName + " (see --objectives)", named, Schema.Rows.OBJECTIVES)),
            corner.map(point -> point.length).orElse(0),
            remarks);
    int objectives = files.objectives();
    Senses senses = senses(files, problem, remarks);
    double[][] front =
        files
            .referenceFront(senses)
            .or(() -> problem.flatMap(named -> named.trueFront().map(Senses.of(named)::flip)))
            .orElse(new double[0][]);
    double[][] scale =
        front.length == 0 && problem.orElse(null) instanceof FixedScale scaled
            ? scaled.corners()
            : front;
    indicators.forEach(
        indicator ->
            checkNeeds(indicator, front.length > 0, corner.isPresent() || scale.length > 0));
    IndicatorContext context;
    if (corner.isPresent() || scale.length == 0) {
      context =
          IndicatorContext.raw(senses.flip(corner.orElse(new double[objectives])), front, exact);
    } else {
      context =
          IndicatorContext.of(
                  scale,
                  referenceFront == null && !raw,
                  Numbers.real("--reference-offset", offset, 0, 1e9),
                  exact)
              .against(front);
    }
    if (frontSize != null) {
      context =
          context.cutting(
              (int) Numbers.whole("--front-size", frontSize, 1, MeasureReader.LARGEST_FRONT_SIZE));
    }
    warn(remarks.list());
    chosen.print(
        out(),
        List.of("set", "indicator", "value", "std_error"),
        rows(files, indicators, senses, context).iterator());
    return 0;
  }

  private List<List<?>> rows(
      ScoredFiles files, List<Indicator> indicators, Senses senses, IndicatorContext context) {
    List<List<?>> rows = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (ScoredFiles.NamedSet set : files.sets()) {
      double[][] written = set.points().stream().map(Point::objectives).toArray(double[][]::new);
      double[][] front = senses.any() ? senses.flip(written) : written;
      for (Indicator indicator : indicators) {
        Score score = indicator.measure(front, context);
        rows.add(
            Arrays.asList(Rows.of(set.name(), indicator.name(), score.value(), score.stdError())));
        if (indicator.name().equals("hv")
            && front.length > 0
            && Objects.equals(score.value(), 0.0)) {
          outside.add(
              "the hypervolume of set "
                  + set.name()
                  + " is 0, since "
                  + whyOutside(front, context));
        }
      }
    }
    warn(outside.subList(0, Math.min(outside.size(), MOST_WARNINGS)));
    return rows;
  }

  private static String whyOutside(double[][] front, IndicatorContext context) {
    double[] best = Points.min(context.counted(front));
    String objectives =
        IntStream.range(0, best.length)
            .filter(m -> best[m] >= context.referencePoint()[m])
            .mapToObj(m -> "objective " + (m + 1))
            .collect(Collectors.joining(" or "));
    return "no point is better than the reference point in %s. The reference point should be worse than the points: above them where an objective is minimised, and below them where it is maximised."
        .formatted(objectives.isEmpty() ? "all objectives at once" : objectives);
  }

  /**
   * Returns which of the file's columns are maximised. The reference point is in the same signs.
   */
  private Senses senses(ScoredFiles files, Optional<Problem> problem, TableNotices remarks) {
    int objectives = files.objectives();
    Senses usual = problem.map(Senses::of).orElse(new Senses(new boolean[objectives]));
    maximize.forEach(
        number ->
            usual.maximized()[(int) Numbers.whole("--maximize", number, 1, objectives) - 1] = true);
    boolean said = !maximize.isEmpty() && fronts.minimized == null;
    TextTable table = files.table();
    boolean[] defined = table.moeaHeader().map(MoeaHeader::maximized).orElse(usual.maximized());
    if (said && !Arrays.equals(defined, usual.maximized())) {
      remarks.warn("--maximize overrules the senses in the header of " + table.name() + ".");
    }
    return said || files.objectives() != defined.length
        ? usual
        : FileSenses.of(table, files.points(), usual, fronts.minimized);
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
