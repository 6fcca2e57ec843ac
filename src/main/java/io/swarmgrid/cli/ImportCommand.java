package io.swarmgrid.cli;

import io.swarmgrid.exchange.Importer;
import io.swarmgrid.job.ImportedRun;
import io.swarmgrid.job.Job;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.JobFiles;
import io.swarmgrid.store.Store;
import io.swarmgrid.store.StoreWriter;
import io.swarmgrid.study.StudyResults;
import io.swarmgrid.study.StudySession;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Adds fronts from jMetal, MOEA Framework, moocore or plain CSV to a study, under a label.")
final class ImportCommand extends FolderCommand {
  private static final int MAX_WARNINGS = 50;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Front files, each set in which is a run, or jMetal experiment folders.")
  List<Path> paths;

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "What tables call them. Default: the algorithm's folder.")
  @Nullable String label;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "The job's problem. Default: the problem's folder, or the job's only one.")
  @Nullable String problem;

  @Option(
      names = "--objectives",
      paramLabel = "M",
      description = "Its number of objectives. Default: as the rows fit.")
  @Nullable Integer objectives;

  @Option(
      names = "--columns",
      paramLabel = "ORDER",
      description = "fx or xf, for rows that hold objectives and variables.")
  @Nullable String columns;

  @Option(
      names = "--experiment",
      paramLabel = "NAME",
      description = "The experiment whose problem is meant, where several have one of that name.")
  @Nullable String experiment;

  @Option(
      names = "--job",
      paramLabel = "JOB",
      description = "The job file, if it and the files it names have moved.")
  @Nullable String jobFile;

  @Mixin FrontOptions fronts;
  @Mixin ReportOption report;

  @Override
  int execute() throws IOException {
    if (columns != null && !columns.matches("fx|xf")) {
      throw new InputException(Spelling.unknown("column order", columns, List.of("fx", "xf")));
    }
    Store store = store();
    try (StoreWriter writer = StoreWriter.open(store)) {
      Job job =
          jobFile == null
              ? JobFiles.storedIn(store.storage())
              : new JobFiles(jobFile, SparkSessions::hadoop).job();
      Importer importer = importer(job);
      try (SparkScope scope = SparkScope.open(job.name(), master)) {
        StudySession study = new StudySession(scope.spark(), writer, new ProgressLine(err()));
        study.add(importer);
        List<ImportedRun> runs = importer.runs();
        out()
            .println(
                "Imported "
                    + Numbers.count(runs.size(), "run")
                    + " as "
                    + String.join(", ", runs.stream().map(ImportedRun::label).distinct().toList()));
        StudyResults results = study.results();
        print(results, out());
        return report.skipped ? 0 : report(results, writer, out());
      }
    }
  }

  private Importer importer(Job job) {
    Importer importer =
        new Importer(
            job,
            paths,
            new Importer.Hints(
                label,
                problem,
                experiment,
                objectives,
                columns == null ? null : columns.equals("xf"),
                fronts.minimized,
                fronts.reading()));
    List<String> warnings = importer.warnings();
    warn(warnings.subList(0, Math.min(warnings.size(), MAX_WARNINGS)));
    if (warnings.size() > MAX_WARNINGS) {
      warn(
          warnings.size()
              - MAX_WARNINGS
              + " more warnings are not shown. Import fewer files at a time to see them.");
    }
    return importer;
  }
}
