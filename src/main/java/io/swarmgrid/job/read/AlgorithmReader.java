package io.swarmgrid.job.read;

import io.swarmgrid.algorithm.Algorithms;
import io.swarmgrid.api.Algorithm;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.foreign.ForeignAlgorithm;
import io.swarmgrid.foreign.OptimiserAdapter;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.foreign.protocol.OptimiserSpec;
import io.swarmgrid.job.AlgorithmSpec;
import io.swarmgrid.job.ComponentSpec;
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
import java.util.stream.Stream;

/** Reads a list of algorithms, and checks that each can take every problem. */
public final class AlgorithmReader {
  private static final int MOST_NOTES = 30;

  private final ComponentRegistry<Algorithm> registry;
  private final FileResolver sources;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> idleWorkers = new LinkedHashSet<>();

  public AlgorithmReader(Plugins plugins, FileResolver sources) {
    this.sources = sources;
    registry = ComponentRegistry.ofAlgorithms(plugins);
  }

  /** Expands, builds and labels the items of a list. */
  public List<AlgorithmSpec> read(YamlNode list, List<ProblemReader.Read> problems, long budget) {
    List<Labels.Built<Algorithm>> all = new ArrayList<>();
    Map<YamlNode, OptimiserSpec> commands = new HashMap<>();
    for (YamlNode item : list.items("algorithms")) {
      if (Sweep.field(item, "command").isPresent()) {
        OptimiserReader reader = new OptimiserReader(item, sources, warnings::add);
        commands.put(item, reader.spec());
        all.addAll(reader.variants());
      } else {
        Suites.expand(item, List.of(), Algorithms.FAMILIES, warnings::add)
            .forEach(variant -> all.add(build(variant)));
      }
      Sweep.limit(all.size(), item);
    }
    List<String> labels = Labels.of(all);
    Collection<ProblemReader.Read> shapes = shapes(problems);
    List<ProblemReader.Read> withWorkers =
        problems.stream().filter(problem -> problem.instance().options().workers() > 1).toList();
    List<AlgorithmSpec> algorithms = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Labels.Built<Algorithm> built = all.get(i);
      YamlNode item = built.variant().item();
      for (ProblemReader.Read problem : shapes) {
        Optional<String> objection =
            ProblemReader.asking(
                item,
                built.component().name(),
                () -> objection(built.instance(), problem.problem(), budget));
        if (objection.isPresent()) {
          throw item.error(
              "%s cannot take %s (line %s): %s"
                  .formatted(
                      labels.get(i),
                      problem.instance().label(),
                      problem.node().line(),
                      objection.get()));
        }
      }
      for (ProblemReader.Read problem : withWorkers) {
        noteIdleWorkers(labels.get(i), built, problem);
      }
      algorithms.add(
          AlgorithmSpec.of(labels.get(i), built.component(), commands.get(item), built.instance()));
    }
    return algorithms;
  }

  private static Optional<String> objection(Algorithm algorithm, Problem problem, long budget) {
    long most = OptimiserAdapter.mostEvaluations(problem.objectives());
    return algorithm instanceof ForeignAlgorithm && budget > most
        ? Optional.of(
            "each evaluation is remembered to check its result, which allows %s here. Lower 'evaluations'."
                .formatted(Numbers.count(most, "evaluation")))
        : algorithm.objection(problem);
  }

  private void noteIdleWorkers(
      String label, Labels.Built<Algorithm> built, ProblemReader.Read problem) {
    int workers = problem.instance().options().workers();
    int batch =
        ProblemReader.asking(
            built.variant().item(),
            built.component().name(),
            () -> built.instance().batchSize(problem.problem()));
    if (batch < workers && idleWorkers.size() < MOST_NOTES) {
      idleWorkers.add(
          "%s evaluates %s at a time, so it cannot use %s of the %s of %s."
              .formatted(
                  label,
                  Numbers.count(batch, "point"),
                  workers - batch,
                  Numbers.count(workers, "worker"),
                  problem.instance().label()));
    }
  }

  /** Returns what was doubtful in the lists read so far. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), idleWorkers.stream()).toList();
  }

  /** One problem of each name and size, so that a large sweep is not checked pair by pair. */
  private static Collection<ProblemReader.Read> shapes(List<ProblemReader.Read> problems) {
    Map<List<Object>, ProblemReader.Read> shapes = new LinkedHashMap<>();
    for (ProblemReader.Read read : problems) {
      Problem problem = read.problem();
      shapes.putIfAbsent(
          List.of(
              read.instance().component().name(),
              problem.variables(),
              problem.objectives(),
              problem.constraints()),
          read);
    }
    return shapes.values();
  }

  private Labels.Built<Algorithm> build(Sweep.Variant variant) {
    String name = variant.name().text("an algorithm's name");
    ComponentRegistry.Found<Algorithm> found = variant.name().locating(() -> registry.find(name));
    found.doubt().map(variant.name()::warning).ifPresent(warnings::add);
    Configured<Algorithm> configured = variant.configure(found.entry(), List.of());
    ComponentSpec component =
        ComponentSpec.of(found.entry().name(), configured, found.fingerprint());
    return new Labels.Built<>(variant, found.shortName(), component, configured.instance(), 0);
  }
}
