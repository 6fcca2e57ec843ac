package io.swarmgrid.cli;

import io.swarmgrid.api.Problem;
import io.swarmgrid.exchange.FileScorer;
import io.swarmgrid.indicator.Indicator;
import io.swarmgrid.indicator.Indicators;
import io.swarmgrid.job.Scoring;
import io.swarmgrid.text.Numbers;
import java.util.ArrayList;
import java.util.List;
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
    FileScorer.Options given =
        new FileScorer.Options(
            fronts.reading(),
            problemName,
            referencePoint,
            referenceFront,
            offset,
            !raw,
            maximize,
            fronts.minimized,
            exact,
            frontSize);
    List<List<?>> rows = new FileScorer(file, problem, given).score(indicators, this::warn);
    chosen.print(out(), List.of("set", "indicator", "value", "std_error"), rows.iterator());
    return 0;
  }
}
