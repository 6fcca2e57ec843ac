package io.swarmgrid.job.read;

import io.swarmgrid.api.Constraint;
import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.ReferencePoint;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.job.Senses;
import io.swarmgrid.job.read.Labels.Built;
import io.swarmgrid.plugin.Plugins;
import io.swarmgrid.problem.Benchmark;
import io.swarmgrid.problem.FixedScale;
import io.swarmgrid.problem.Problems;
import io.swarmgrid.problem.external.ExternalShape;
import io.swarmgrid.problem.external.ExternalSpec;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Numbers;
import io.swarmgrid.text.Spelling;
import io.swarmgrid.text.YamlNode;
import io.swarmgrid.text.points.Point;
import io.swarmgrid.text.points.PointReader;
import io.swarmgrid.text.points.Schema;
import io.swarmgrid.text.points.TableNotices;
import io.swarmgrid.text.points.TableOptions;
import io.swarmgrid.text.points.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of problems: built-in, plug-in or external, each with what it is scored against. */
public final class ProblemReader {
  private static final String FRONT_KEY = "reference-front";
  private static final String POINT_KEY = MeasureReader.POINT_KEY;

  /** The keys that any problem takes in addition to its parameters. */
  private static final List<String> COMMON_KEYS =
      Stream.concat(EvaluationOptionsReader.KEYS.stream(), Stream.of(FRONT_KEY, POINT_KEY))
          .toList();

  private static final int MAX_FRONT_POINTS = 100_000;

  private final ComponentRegistry<Problem> registry;
  private final FileResolver sources;
  private final Map<List<Object>, ReferenceFront> frontFiles = new HashMap<>();

  /** A problem of the list, with the instance that was built to check it. */
  public record Item(ProblemSpec spec, Problem problem, YamlNode node) {}

  public ProblemReader(Plugins plugins, FileResolver sources) {
    registry = ComponentRegistry.ofProblems(plugins);
    this.sources = sources;
  }

  /** Expands, builds and labels the items of a list. */
  public List<Item> read(YamlNode list) {
    List<Built<Problem>> all = new ArrayList<>();
    Map<YamlNode, ExternalSpec> commands = new HashMap<>();
    for (YamlNode item : list.items("problems")) {
      if (item.field("command").isPresent() || item.field("per-design").isPresent()) {
        YamlMapping keys = YamlMapping.of(item, "the problem", ExternalReader.KEYS);
        ExternalSpec spec = ExternalReader.read(keys, sources);
        commands.put(item, spec);
        all.add(external(keys, spec));
      } else {
        expand(item).forEach(variant -> all.add(build(variant)));
      }
      Sweep.limit(all.size(), item);
    }
    List<String> labels = Labels.of(all);
    List<Item> problems = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Built<Problem> built = all.get(i);
      ExternalSpec external = commands.get(built.item());
      ProblemSpec spec =
          ProblemSpec.of(
              labels.get(i),
              built.component(),
              external,
              built.instance(),
              reference(built, external),
              referencePoint(built.variant()).orElse(null),
              EvaluationOptionsReader.read(labels.get(i), built, external, sources));
      problems.add(new Item(spec, built.instance(), built.item()));
    }
    return problems;
  }

  /** A reference point is not swept, unless it is a plug-in's own parameter of that name. */
  private List<Sweep.Variant> expand(YamlNode item) {
    List<Sweep.Variant> variants =
        Suites.expand(item, List.of(FRONT_KEY, POINT_KEY), Problems.FAMILIES);
    return item.field(POINT_KEY).isPresent() && asksForPoint(variants.get(0))
        ? Sweep.expand(item, List.of(FRONT_KEY))
        : variants;
  }

  private boolean asksForPoint(Sweep.Variant variant) {
    Map<String, String> given = variant.texts();
    Entry<Problem> entry = variant.find(registry, "a problem's name").entry();
    List<String> asked;
    try {
      List<Parameter> declared = entry.configure(given, EvaluationOptionsReader.KEYS).declared();
      asked = declared.stream().map(Parameter::name).toList();
    } catch (ParameterException e) {
      asked = List.of(e.parameter());
    } catch (InputException e) {
      return false; // Building it will give this error its line.
    }
    return Spelling.match(POINT_KEY, asked).isPresent();
  }

  private static Optional<ReferencePoint> referencePoint(Sweep.Variant variant) {
    boolean isParameter = Spelling.lookUp(POINT_KEY, variant.parameters()).isPresent();
    Optional<YamlNode> point = variant.item().field(POINT_KEY);
    return point.filter(node -> !isParameter && !node.isNull()).map(MeasureReader::referencePoint);
  }

  private static Built<Problem> external(YamlMapping keys, ExternalSpec spec) {
    String name = keys.name("my-model");
    Sweep.Variant variant = Sweep.ofCommand(keys, Map.of()).get(0);
    String fingerprint = Identity.fingerprint(spec);
    ComponentSpec component =
        new ComponentSpec(name, new TreeMap<>(), new TreeMap<>(), fingerprint);
    return new Built<>(variant, name, component, new ExternalShape(spec));
  }

  private Built<Problem> build(Sweep.Variant variant) {
    Built<Problem> built = variant.build(variant.find(registry, "a problem's name"), COMMON_KEYS);
    if (!built.component().builtIn()) {
      YamlNode node = variant.name();
      String name = node.text("name");
      Optional<String> flaw = PluginShape.ask(node, name, () -> PluginShape.flaw(built.instance()));
      if (flaw.isPresent()) {
        throw node.error(
            name + " must have " + flaw.get() + ". Correct the plug-in or its parameters.");
      }
    }
    return built;
  }

  private ReferenceFront reference(Built<Problem> built, @Nullable ExternalSpec external) {
    Problem problem = built.instance();
    Optional<YamlNode> named = built.item().field(FRONT_KEY);
    if (named.isPresent()) {
      return named.get().text(FRONT_KEY).equals("union")
          ? new ReferenceFront.Union()
          : fromFile(named.get(), problem, external);
    } else if (built.component().builtIn() && problem instanceof Benchmark benchmark) {
      return ReferenceFront.Generated.of(built.component(), benchmark);
    } else if (problem instanceof FixedScale scaled) {
      return new ReferenceFront.Union(scaled.idealAndNadir());
    }
    YamlNode node = built.variant().name();
    String name = built.component().name();
    Optional<double[][]> front = PluginShape.ask(node, name, problem::trueFront);
    Predicate<double[]> isPoint =
        f -> f.length == problem.objectives() && Arrays.stream(f).allMatch(Double::isFinite);
    if (front.isEmpty()) {
      return new ReferenceFront.Union();
    } else if (front.get().length == 0 || !Arrays.stream(front.get()).allMatch(isPoint)) {
      throw node.error(
          "the true front of %s must have points, each of one finite value for every objective. Correct the plug-in."
              .formatted(name));
    }
    return ReferenceFront.Given.of("the true front", Senses.of(problem).flip(front.get()));
  }

  /** Problems share one reading of a file if their objectives and constraints are the same. */
  private ReferenceFront fromFile(YamlNode node, Problem problem, @Nullable ExternalSpec external) {
    Schema schema =
        Schemas.ofSolutions("the problem", problem, external).with(Schema.Rows.OBJECTIVES);
    Senses senses = Senses.of(problem);
    List<Object> key =
        new ArrayList<>(
            List.of(
                node.text(FRONT_KEY), schema.objectives(), Arrays.toString(senses.maximized())));
    for (Constraint c : schema.constraints()) {
      key.add(List.of(c.name(), c.lowerLimit(), c.upperLimit(), c.target(), c.tolerance()));
    }
    return frontFiles.computeIfAbsent(
        key, unused -> node.locating(() -> readFront(node, schema, senses)));
  }

  private ReferenceFront readFront(YamlNode node, Schema schema, Senses senses) {
    String name = node.text(FRONT_KEY);
    TableNotices notices = new TableNotices();
    String file = sources.local(name).toString();
    TextTable table = TextTable.read(file, TableOptions.WHOLE, List.of(schema), notices);
    List<Point> points = new PointReader(table, schema).readAll();
    if (points.isEmpty() || points.size() > MAX_FRONT_POINTS) {
      throw new InputException(
          "%s must hold 1 to %s, but has %s."
              .formatted(
                  table.name(), Numbers.count(MAX_FRONT_POINTS, "feasible point"), points.size()));
    }
    double[][] front = FileSenses.minimized(table, points, senses);
    node.warnings().addAll(notices.list());
    return ReferenceFront.Given.of("the front in " + name, front);
  }
}
