package io.swarmgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Release;
import io.swarmgrid.store.YarnDriver;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.apache.hadoop.fs.FSError;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, under the launcher and under {@code spark-submit}. */
@Command(
    name = "swarmgrid",
    description = "Runs comparisons of multi-objective optimisers on Apache Spark.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Versions.class,
    usageHelpWidth = 100,
    footer = {"", "Exit status: 0 done, 1 a run or the system failed, 2 the input is wrong."})
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          PlanCommand.class,
          ReportCommand.class,
          SqlCommand.class,
          ShellCommand.class,
          DesignsCommand.class,
          PickCommand.class,
          ListCommand.class,
          FairnessCommand.class,
          EvaluateCommand.class,
          ScoreCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          RepairCommand.class,
          TuneCommand.class);

  private Main() {}

  /**
   * Returns without {@code System.exit} on success, which a cluster manager would take for a crash.
   */
  public static void main(String[] args) {
    // To find that Groovy is absent, the parser of options would open every jar of Spark.
    System.setProperty("picocli.disable.closures", "true");
    OutputTail messages = new OutputTail(new OutputStreamWriter(System.err, UTF_8));
    int status =
        execute(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
            messages,
            args);
    ClassArchive.makeIfAsked(status == 0);
    // The container is checked first, so that a command outside YARN need not load Spark's classes.
    boolean toldYarn =
        System.getenv("CONTAINER_ID") != null
            && (status != 0 || !SparkSessions.wasStarted())
            && tellYarn(status, messages);
    if (status != 0 || toldYarn) {
      System.exit(status);
    }
  }

  private static boolean tellYarn(int status, OutputTail messages) {
    if (!YarnDriver.isThisProcess()) {
      return false;
    }
    try {
      YarnDriver.finish(
          SparkSessions.hadoop(), status == 0, status == 0 ? "" : messages.fromFirstError());
      return true;
    } catch (IOException | RuntimeException e) {
      System.err.println("warning: YARN was not told of the outcome, and may try again: " + e);
      return false;
    }
  }

  /** Executes a command line, and returns its exit status. */
  public static int execute(Writer results, Writer messages, String... args) {
    PrintWriter out = new PrintWriter(new BufferedWriter(results));
    PrintWriter err = new PrintWriter(messages, true);
    CommandLine line =
        withCommands(args.length == 0 ? "" : args[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> ExceptionHandler.usageError(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> ExceptionHandler.explain(e, err));
    int status;
    try {
      status = line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (LinkageError | VirtualMachineError | FSError e) {
      status = ExceptionHandler.explain(e, err);
    }
    if (out.checkError() && status == 0) {
      err.println("error: the results could not all be written to standard output.");
      return ExceptionHandler.SYSTEM;
    }
    return status;
  }

  /** Reading every command's options takes a tenth of a second, so a named one comes alone. */
  private static CommandLine withCommands(String first) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  static final class Versions implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"swarmgrid " + Release.VERSION};
    }
  }
}
