package io.swarmgrid.bench;

import io.swarmgrid.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What bin/benchmark runs. */
public final class Benchmarks {
  private static final List<String> SPEED =
      List.of(
          "runs",
          "algorithms",
          "hypervolume",
          "growth",
          "problems",
          "wide",
          "moocore",
          "pagmo",
          "start",
          "shell",
          "paper",
          "smpso-cells",
          "scale",
          "page",
          "commits",
          "workers",
          "protocol",
          "per-design",
          "evaluated",
          "adapters");

  private Benchmarks() {}

  /** Takes a scratch folder, then the parts to run. */
  public static void main(String[] args) throws IOException {
    System.out.printf(
        "Java %s, %s cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    Processes processes = new Processes(Path.of(args[0]));
    boolean passed = true;
    for (String part : args.length > 1 ? List.of(args).subList(1, args.length) : SPEED) {
      switch (part) {
        case "runs" -> Kernels.runs();
        case "algorithms" -> Kernels.algorithms();
        case "hypervolume" -> Volumes.run();
        case "growth" -> Kernels.growth();
        case "problems" -> Evaluations.families();
        case "wide" -> Evaluations.wide();
        case "moocore" -> Moocore.run(Path.of(args[0]));
        case "pagmo" -> Pagmo.run(Path.of(args[0]));
        case "start" -> processes.start();
        case "shell" -> processes.shell();
        case "paper" -> processes.paper();
        case "smpso-cells" -> processes.smpsoCells();
        case "scale" -> processes.scale();
        case "page" -> Pages.run(Path.of(args[0]));
        case "commits" -> Commits.run(Path.of(args[0]));
        case "workers" -> new Evaluators(Path.of(args[0])).workers();
        case "protocol" -> new Evaluators(Path.of(args[0])).protocol();
        case "per-design" -> new Simulators(Path.of(args[0])).perDesign();
        case "evaluated" -> new Simulators(Path.of(args[0])).evaluated();
        case "continue" -> new Simulators(Path.of(args[0])).continued();
        case "adapters" -> Adapters.run();
        case "baselines" -> passed &= Baselines.run();
        case "rivals" -> passed &= Rivals.run();
        case "discrete" -> passed &= Discrete.run();
        case "earlier" -> Earlier.run(Path.of(System.getProperty("jar", "earlier.jar")));
        case "racing" -> Racing.run();
        case "standing" ->
            Standing.run(List.of(System.getProperty("ours", "tuned-swarm;smpso").split(";", -1)));
        default -> {
          System.err.println(
              Spelling.unknown(
                  "part",
                  part,
                  Stream.concat(
                          SPEED.stream(),
                          Stream.of(
                              "baselines",
                              "rivals",
                              "discrete",
                              "continue",
                              "earlier",
                              "standing",
                              "racing"))
                      .toList()));
          System.exit(2);
        }
      }
    }
    System.exit(passed ? 0 : 1);
  }
}
