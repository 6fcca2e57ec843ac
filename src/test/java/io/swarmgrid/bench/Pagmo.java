package io.swarmgrid.bench;

import io.swarmgrid.numeric.Simplex;
import java.nio.file.Path;
import java.util.List;

/** Our NSGA-II and MOEA/D beside pagmo's, each on its own version of the problem. */
final class Pagmo {
  private static final List<Case> CASES =
      List.of(Case.of("zdt1", 2), Case.of("zdt4", 2), Case.of("dtlz2", 3), Case.of("wfg4", 3));

  private Pagmo() {}

  static void run(Path scratch) {
    Path program = scratch.resolve("pagmo_runs");
    try {
      Commands.run(
          "g++",
          "-std=c++17",
          "-O2",
          "src/test/cpp/pagmo_runs.cpp",
          "-o",
          program,
          "-lpagmo",
          "-lboost_serialization");
    } catch (IllegalStateException e) {
      System.out.println(
          "\nSkipped pagmo, which needs g++ and Debian's libpagmo-dev: " + e.getMessage());
      return;
    }
    Kernels.warmEverything();
    Printout.table(
        "25,000 evaluations", "algorithm", "problem", "ours, ms", "pagmo, ms", "times faster");
    for (String name : List.of("nsga2", "moead")) {
      for (Case instance : CASES) {
        double[] ours = new double[Timing.ROUNDS];
        double[] theirs = new double[ours.length];
        for (int round = -1; round < ours.length; round++) {
          ours[Math.max(round, 0)] = Timing.time(Kernels.ours(name, instance::create, Case.BUDGET));
          theirs[Math.max(round, 0)] = millis(program, name, instance);
        }
        Printout.row(
            name,
            instance,
            Printout.median(ours),
            Printout.median(theirs),
            Printout.spread(Printout.ratios(theirs, ours)));
      }
    }
  }

  private static double millis(Path program, String name, Case instance) {
    return Double.parseDouble(
        Commands.run(
                program,
                name,
                name.equals("moead") ? Simplex.lattice(instance.objectives(), 100).length : 100,
                instance.problem().replaceAll("\\d", ""),
                instance.problem().replaceAll("\\D", ""),
                instance.objectives(),
                instance.create().variables())
            .output());
  }
}
