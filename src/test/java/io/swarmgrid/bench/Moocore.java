package io.swarmgrid.bench;

import io.swarmgrid.Fixtures;
import io.swarmgrid.indicator.Hypervolume;
import io.swarmgrid.indicator.IndicatorContext;
import io.swarmgrid.indicator.Indicators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our indicators beside moocore's programs, whose folder {@code -Dmoocore} names. */
record Moocore(Path scratch, Path programs) {
  private static final double REFERENCE = 1.1;
  private static final Pattern TIME = Pattern.compile("# Time: (\\S+) seconds");

  static void run(Path scratch) throws IOException {
    Moocore moocore = new Moocore(scratch, Path.of(System.getProperty("moocore", "")));
    growth();
    if (!Files.isExecutable(moocore.programs.resolve("hv"))) {
      System.out.println(
          "\nSkipped the rest: -Dmoocore must name a folder with moocore's hv and igd.");
      return;
    }
    moocore.warm();
    moocore.whole();
  }

  private Path file(double[][] points) throws IOException {
    return Files.write(
        Files.createTempFile(scratch, "points", ".txt"),
        Arrays.stream(points).map(Moocore::line).toList());
  }

  private static String line(double[] point) {
    return Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static Supplier<?> indicator(String name, int points, int objectives) {
    double[][] front = Fixtures.sphere(points, objectives, 1);
    IndicatorContext context =
        IndicatorContext.raw(new double[objectives], Fixtures.sphere(points, objectives, 2), false);
    return () -> Indicators.CATALOG.get(name).measure(front, context);
  }

  private static void growth() {
    Printout.table(
        "From 10,000 points to 100,000 on the unit sphere, in the front and in the reference",
        "indicator",
        "objectives",
        "ms at 100,000",
        "times longer");
    for (String name : List.of("sp", "igd", "igd-plus", "eps")) {
      for (int objectives : new int[] {2, 3, 5}) {
        double[][] millis =
            Timing.race(indicator(name, 10_000, objectives), indicator(name, 100_000, objectives));
        Printout.row(
            name,
            objectives,
            Printout.median(millis[1]),
            Printout.spread(Printout.ratios(millis[1], millis[0])));
      }
    }
  }

  private Commands.Done hv(Path file, int objectives) {
    return Commands.run(
        programs.resolve("hv"), "-v", "-r", line(Fixtures.filled(objectives, REFERENCE)), file);
  }

  private static void requireSame(double ours, String output) {
    double theirs =
        output.lines().filter(line -> !line.startsWith("#")).mapToDouble(Double::parseDouble).sum();
    if (!(Math.abs(ours / theirs - 1) < 1e-9)) {
      throw new IllegalStateException(ours + " is not what moocore printed: " + output);
    }
  }

  private void warm() throws IOException {
    Printout.table(
        "Exact hypervolume, warm, against the time that moocore reports without its reading",
        "points",
        "objectives",
        "ours, ms",
        "moocore, ms",
        "ours over its");
    for (int[] size : new int[][] {{100_000, 3}, {20_000, 4}, {2000, 5}, {600, 6}}) {
      double[][] front = Fixtures.sphere(size[0], size[1], 1);
      double[] reference = Fixtures.filled(size[1], REFERENCE);
      Path file = file(front);
      double[] ours = new double[Timing.ROUNDS];
      double[] theirs = new double[ours.length];
      for (int round = -3; round < ours.length; round++) {
        ours[Math.max(round, 0)] = Timing.time(() -> Hypervolume.exact(front, reference));
        String output = hv(file, size[1]).output();
        requireSame(Hypervolume.exact(front, reference), output);
        theirs[Math.max(round, 0)] =
            1000
                * Double.parseDouble(
                    TIME.matcher(output).results().findFirst().orElseThrow().group(1));
      }
      Printout.row(
          size[0],
          size[1],
          Printout.median(ours),
          Printout.median(theirs),
          Printout.spread(Printout.ratios(ours, theirs)));
    }
  }

  private void whole() throws IOException {
    Printout.table("Whole processes", "work", "ours, s", "moocore, s", "ours over its");
    for (int objectives : new int[] {2, 3}) {
      Path file = file(Fixtures.sphere(1_000_000, objectives, 1));
      String reference = line(Fixtures.filled(objectives, REFERENCE)).replace(' ', ',');
      race(
          "hv of 1,000,000 points in " + objectives,
          () -> hv(file, objectives),
          file,
          "--reference-point",
          reference);
    }
    Path front = file(Fixtures.sphere(100_000, 3, 1));
    Path reference = file(Fixtures.sphere(100_000, 3, 2));
    race(
        "igd of 100,000 points to as many, in 3",
        () -> Commands.run(programs.resolve("igd"), "--quiet", "--igd", "-r", reference, front),
        front,
        "--indicators",
        "igd",
        "--reference-front",
        reference);
  }

  private static void race(String work, Supplier<Commands.Done> peer, Object... arguments) {
    Object[] command =
        Stream.concat(
                Stream.of("bin/swarmgrid", "score", "--format", "csv"), Arrays.stream(arguments))
            .toArray();
    // The first call builds.
    double value =
        Double.parseDouble(
            Commands.run(command).output().lines().reduce("", (a, b) -> b).split(",", -1)[2]);
    double[] ours = new double[Timing.ROUNDS];
    double[] theirs = new double[ours.length];
    for (int round = 0; round < ours.length; round++) {
      ours[round] = Commands.run(command).seconds();
      Commands.Done done = peer.get();
      requireSame(value, done.output());
      theirs[round] = done.seconds();
    }
    Printout.row(
        work,
        Printout.median(ours),
        Printout.median(theirs),
        Printout.spread(Printout.ratios(ours, theirs)));
  }
}
