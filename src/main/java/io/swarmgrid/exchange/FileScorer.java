package io.swarmgrid.exchange;

import io.swarmgrid.api.Problem;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Score;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.read.MeasureReader;
import io.swarmgrid.numeric.Points;
import io.swarmgrid.problem.FixedScale;
import io.swarmgrid.store.Rows;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Computes indicators of each set of points in a file, outside any job. */
public final class FileScorer {
  private static final int MAX_WARNINGS = 10;

  /** The options of {@code score}. Numbers are as typed, since some limits depend on the file. */
  public record Options(
      TableOptions reading,
      @Nullable String problemName,
      @Nullable String referencePoint,
      @Nullable String referenceFront,
      String offset,
      boolean normalize,
      List<String> maximize,
      @Nullable Boolean minimized,
      boolean exact,
      @Nullable String frontSize) {}

  private final Options options;
  private final Optional<Problem> problem;
  private final Optional<double[]> referencePoint;
  private final TableNotices notices = new TableNotices();
  private final ScoredFiles files;
  private final Senses senses;

  /** Reads and checks the files. Takes the problem that the options name, if they name one. */
  public FileScorer(String file, Optional<Problem> problem, Options options) {
    this.options = options;
    this.problem = problem;
    referencePoint =
        Optional.ofNullable(options.referencePoint)
            .map(text -> Numbers.list("--reference-point", text, -1e300, 1e300));
    String owner = options.problemName + " (see --objectives)";
    files =
        new ScoredFiles(
            file,
            options.reading,
            options.referenceFront,
            problem.map(named -> Schemas.of(owner, named, Schema.Rows.OBJECTIVES)),
            referencePoint.map(point -> point.length).orElse(0),
            notices);
    int objectives = files.objectives();
    Senses usual = problem.map(Senses::of).orElse(new Senses(new boolean[objectives]));
    for (String number : options.maximize) {
      usual.maximized()[(int) Numbers.whole("--maximize", number, 1, objectives) - 1] = true;
    }
    boolean explicit = !options.maximize.isEmpty() && options.minimized == null;
    senses = files.senses(usual, explicit, options.minimized, notices);
  }

  /**
   * Returns a row for each set and indicator: their names, the value, and its standard error. The
   * listener hears what was guessed of the files before any scoring starts, and of other warnings
   * after it.
   */
  public List<List<?>> score(List<Indicator> indicators, Consumer<List<String>> warnings) {
    IndicatorContext context = context(indicators);
    warnings.accept(notices.list());
    List<List<?>> rows = new ArrayList<>();
    List<String> zeroes = new ArrayList<>();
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
          zeroes.add(
              "the hypervolume of set %s is 0, since %s"
                  .formatted(set.name(), whyOutside(front, context)));
        }
      }
    }
    warnings.accept(zeroes.stream().limit(MAX_WARNINGS).toList());
    return rows;
  }

  private IndicatorContext context(List<Indicator> indicators) {
    double[][] front =
        files
            .referenceFront(senses)
            .or(() -> problem.flatMap(named -> named.trueFront().map(Senses.of(named)::flip)))
            .orElse(new double[0][]);
    double[][] scale =
        front.length == 0 && problem.orElse(null) instanceof FixedScale scaled
            ? scaled.idealAndNadir()
            : front;
    for (Indicator indicator : indicators) {
      checkNeeds(indicator, front.length > 0, referencePoint.isPresent() || scale.length > 0);
    }
    IndicatorContext context;
    if (referencePoint.isPresent() || scale.length == 0) {
      double[] point = referencePoint.orElse(new double[files.objectives()]);
      context = IndicatorContext.raw(senses.flip(point), front, options.exact);
    } else {
      boolean normalize = options.normalize && options.referenceFront == null;
      double offset = Numbers.real("--reference-offset", options.offset, 0, 1e9);
      context = IndicatorContext.of(scale, normalize, offset, options.exact).against(front);
    }
    String size = options.frontSize;
    return size == null
        ? context
        : context.cutting(
            (int) Numbers.whole("--front-size", size, 1, MeasureReader.LARGEST_FRONT_SIZE));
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
