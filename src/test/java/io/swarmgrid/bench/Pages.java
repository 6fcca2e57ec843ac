package io.swarmgrid.bench;

import io.swarmgrid.Browser;
import io.swarmgrid.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The size of a large study's page, and how soon a browser can use it. */
final class Pages {
  private static final String JOB =
      """
      name: large
      seeds: 7
      evaluations: 600
      algorithms:
        - {name: [smpso, fcpso, heterogeneous-pso, mgpso, speciation-mgpso, omopso, aiw-mopso]}
        - {name: [tuned-swarm, auto-swarm, random-search]}
        - {suite: [genetic, decomposition, continuous]}
        - {name: smpso, label: smpso-50, swarm-size: 50}
        - {name: nsga2, label: nsga2-20, population-size: 20}
        - {name: gde3, label: gde3-20, population-size: 20}
      problems:
        - {suite: [zdt, uf, mw, cf]}
        - {suite: [dtlz, wfg, maf, zcat], objectives: [2, 3]}
        - {suite: dtlz, objectives: 4}
        - {suite: bbob-biobj}
      trace: {at: [100, 200, 400, 600]}
      """;

  private static final int ROUNDS = 5;

  private Pages() {}

  /** {@code -Dresults=DIR} keeps the runs for the next time. */
  static void run(Path scratch) throws IOException {
    Path results = Path.of(System.getProperty("results", scratch.resolve("large").toString()));
    Commands.run(
        "bin/swarmgrid",
        "run",
        Files.writeString(scratch.resolve("large.yaml"), JOB),
        "--out",
        results);
    Path page = results.resolve(Report.PAGE);
    System.out.printf(
        "The page has %.1f MB. Milliseconds until the picture is drawn, and until a section shows"
            + " its first part:%n",
        Files.size(page) / 1e6);
    for (int round = 0; round < ROUNDS; round++) {
      try (Browser browser = new Browser(page, 1280, scratch)) {
        browser.one("#glance svg");
        System.out.printf(
            "picture %.0f, tables %.0f, fronts %.0f%n",
            painted(browser), opening(browser, "tables"), opening(browser, "fronts"));
      }
    }
  }

  /** Returns the page's own clock after its next frame. */
  private static double painted(Browser browser) {
    return ((Number)
            browser.driver.executeScript(
                "return new Promise(done => requestAnimationFrame(() => setTimeout(() =>"
                    + " done(performance.now()))))"))
        .doubleValue();
  }

  private static double opening(Browser browser, String section) {
    double start = painted(browser);
    browser.one("nav a[href='#" + section + "']").click();
    browser.await(section, () -> !browser.all("#" + section + " :is(figure, .sheet)").isEmpty());
    double shown = painted(browser) - start;
    browser.await(section, () -> browser.texts("#" + section + " .packed").isEmpty());
    return shown;
  }
}
