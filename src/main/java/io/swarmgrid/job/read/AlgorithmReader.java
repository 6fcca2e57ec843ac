package io.swarmgrid.job.read;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.foreign.ForeignAlgorithm;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.read.Labels.Built;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.YamlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads a list of algorithms, and checks that each can take every problem. */
public final class AlgorithmReader {
  private static final int MAX_IDLE_WARNINGS = 30;

  private final ComponentRegistry<Algorithm> registry;
  private final FileResolver sources;

  private final Set<String> idleWorkers = new LinkedHashSet<>();

  public AlgorithmReader(Plugins plugins, FileResolver sources) {
    this.sources = sources;
    registry = ComponentRegistry.ofAlgorithms(plugins);
  }

  /** Expands, builds and labels the items of a list. */
  public List<AlgorithmSpec> read(YamlNode list, List<ProblemReader.Item> problems, long budget) {
    List<Built<Algorithm>> all = new ArrayList<>();
    Map<YamlNode, OptimiserSpec> commands = new HashMap<>();
    for (YamlNode item : list.items("algorithms")) {
      if (item.field("command").isPresent()) {
        OptimiserReader reader = new OptimiserReader(item, sources);
        commands.put(item, reader.spec());
        all.addAll(reader.variants());
      } else {
        for (Sweep.Variant variant : Suites.expand(item, List.of(), Algorithms.FAMILIES)) {
          all.add(variant.build(variant.find(registry, "an algorithm's name"), List.of()));
        }
      }
      Sweep.limit(all.size(), item);
    }
    List<String> labels = Labels.of(all);
    Collection<ProblemReader.Item> shapes = shapes(problems);
    List<ProblemReader.Item> withWorkers =
        problems.stream().filter(problem -> problem.spec().options().workers() > 1).toList();
    List<AlgorithmSpec> algorithms = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Built<Algorithm> built = all.get(i);
      String label = labels.get(i);
      shapes.forEach(problem -> requireFit(label, built, problem, budget));
      withWorkers.forEach(problem -> noteIdleWorkers(label, built, problem));
      algorithms.add(
          AlgorithmSpec.of(label, built.component(), commands.get(built.item()), built.instance()));
    }
    list.warnings().addAll(idleWorkers);
    return algorithms;
  }

  private static void requireFit(
      String label, Built<Algorithm> built, ProblemReader.Item problem, long budget) {
    Optional<String> objection =
        ask(built, () -> objection(built.instance(), problem.problem(), budget));
    if (objection.isPresent()) {
      throw built
          .item()
          .error(
              "%s cannot take %s (line %s): %s"
                  .formatted(
                      label, problem.spec().label(), problem.node().line(), objection.get()));
    }
  }

  private static <T> T ask(Built<Algorithm> built, Supplier<T> question) {
    return PluginShape.ask(built.item(), built.component().name(), question);
  }

  private static Optional<String> objection(Algorithm algorithm, Problem problem, long budget) {
    long most = OptimiserAdapter.maxEvaluations(problem.objectives());
    return algorithm instanceof ForeignAlgorithm && budget > most
        ? Optional.of(
            "each evaluation is remembered to check its result, which allows %s here. Lower 'evaluations'."
                .formatted(Numbers.count(most, "evaluation")))
        : algorithm.objection(problem);
  }

  private void noteIdleWorkers(String label, Built<Algorithm> built, ProblemReader.Item problem) {
    int workers = problem.spec().options().workers();
    int batch = ask(built, () -> built.instance().batchSize(problem.problem()));
    if (batch < workers && idleWorkers.size() < MAX_IDLE_WARNINGS) {
      idleWorkers.add(
          "%s evaluates %s at a time, so it cannot use %s of the %s of %s."
              .formatted(
                  label,
                  Numbers.count(batch, "point"),
                  workers - batch,
                  Numbers.count(workers, "worker"),
                  problem.spec().label()));
    }
  }

  /** One problem of each name and size, so that a large sweep is not checked pair by pair. */
  private static Collection<ProblemReader.Item> shapes(List<ProblemReader.Item> problems) {
    Map<List<Object>, ProblemReader.Item> shapes = new LinkedHashMap<>();
    for (ProblemReader.Item item : problems) {
      ProblemSpec spec = item.spec();
      shapes.putIfAbsent(
          List.of(spec.component().name(), spec.variables(), spec.objectives(), spec.constraints()),
          item);
    }
    return shapes.values();
  }
}
