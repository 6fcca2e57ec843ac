package io.swarmgrid.job.read;

import io.swarmgrid.api.Problem;
import io.swarmgrid.catalog.Configured;
import io.swarmgrid.catalog.Entry;
import io.swarmgrid.catalog.Parameter;
import io.swarmgrid.catalog.ParameterException;
import io.swarmgrid.foreign.framework.ComponentRegistry;
import io.swarmgrid.job.ComponentSpec;
import io.swarmgrid.job.EvaluationOptions;
import io.swarmgrid.job.FileSenses;
import io.swarmgrid.job.Identity;
import io.swarmgrid.job.ProblemSpec;
import io.swarmgrid.job.ReferenceFront;
import io.swarmgrid.job.ReferencePoint;
import io.swarmgrid.job.Schemas;
import io.swarmgrid.job.Senses;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a list of problems: built-in, plug-in or external, each with what it is scored against. */
public final class ProblemReader {
  private static final String FRONT_KEY = "reference-front";
  private static final String POINT_KEY = MeasureReader.POINT_KEY;

  /** The keys that any problem takes beside its parameters. */
  private static final List<String> SPARE_KEYS =
      Stream.concat(EvaluationOptionsReader.KEYS.stream(), Stream.of(FRONT_KEY, POINT_KEY))
          .toList();

  private static final int MOST_FRONT_POINTS = 100_000;

  private final ComponentRegistry<Problem> registry;
  private final FileResolver sources;
  private final Map<String, ReferenceFront> frontFiles = new HashMap<>();

  private final Set<String> warnings = new LinkedHashSet<>();

  /** A problem with the instance that was built to check it. */
  public record Read(ProblemSpec instance, Problem problem, YamlNode node) {}

  public ProblemReader(Plugins plugins, FileResolver sources) {
    registry = ComponentRegistry.ofProblems(plugins);
    this.sources = sources;
  }

  /** Returns what was doubtful in the lists read so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Expands, builds and labels the items of a list. */
  public List<Read> read(YamlNode list) {
    List<Labels.Built<Problem>> all = new ArrayList<>();
    Map<Integer, ExternalSpec> externals = new HashMap<>();
    for (YamlNode item : list.items("problems")) {
      if (Sweep.field(item, "command").isPresent()) {
        YamlMapping block = YamlMapping.of(item, "the problem", ExternalReader.KEYS);
        ExternalSpec spec = new ExternalReader(block, sources, warnings::add).read();
        externals.put(all.size(), spec);
        all.add(external(block, spec));
      } else {
        expand(item).forEach(variant -> all.add(build(variant)));
      }
      Sweep.limit(all.size(), item);
    }
    List<String> labels = Labels.of(all);
    List<Read> problems = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Labels.Built<Problem> built = all.get(i);
      ProblemSpec instance =
          ProblemSpec.of(
              labels.get(i),
              built.component(),
              externals.get(i),
              built.instance(),
              reference(built),
              referencePoint(built.variant()).orElse(null),
              options(built, externals.containsKey(i)));
      problems.add(new Read(instance, built.instance(), built.variant().item()));
    }
    return problems;
  }

  /** A reference point is not swept, unless it is a plug-in's own parameter of that name. */
  private List<Sweep.Variant> expand(YamlNode item) {
    List<Sweep.Variant> variants =
        Suites.expand(item, List.of(FRONT_KEY, POINT_KEY), Problems.FAMILIES, warnings::add);
    return Sweep.field(item, POINT_KEY).isPresent() && asksForPoint(variants.get(0))
        ? Sweep.expand(item, List.of(FRONT_KEY))
        : variants;
  }

  private boolean asksForPoint(Sweep.Variant variant) {
    String name = variant.name().text("a problem's name");
    Map<String, String> given = variant.texts();
    Entry<Problem> entry = variant.name().locating(() -> registry.find(name)).entry();
    List<String> asked;
    try {
      asked =
          entry.configure(given, EvaluationOptionsReader.KEYS).declared().stream()
              .map(Parameter::name)
              .toList();
    } catch (ParameterException e) {
      asked = List.of(e.parameter());
    } catch (InputException e) {
      return false; // Building it will give this error its line.
    }
    return Spelling.match(POINT_KEY, asked).isPresent();
  }

  private static Optional<ReferencePoint> referencePoint(Sweep.Variant variant) {
    return Sweep.field(variant.item(), POINT_KEY)
        .filter(node -> !node.isNull())
        .filter(node -> Spelling.match(POINT_KEY, variant.parameters().keySet()).isEmpty())
        .map(MeasureReader::referencePoint);
  }

  private static Labels.Built<Problem> external(YamlMapping block, ExternalSpec spec) {
    YamlNode nameNode = block.require("name", "my-model");
    String name = YamlMapping.label(nameNode, "name");
    Optional<String> label = block.find("label").map(node -> YamlMapping.label(node, "label"));
    ComponentSpec component =
        new ComponentSpec(
            name,
            new TreeMap<>(),
            new TreeMap<>(),
            Identity.fingerprint(spec, block.text("version", "")));
    Sweep.Variant variant = new Sweep.Variant(block.node(), nameNode, label, Map.of(), Set.of());
    return new Labels.Built<>(
        variant, name, component, new ExternalShape(spec), spec.maximized().length);
  }

  private Labels.Built<Problem> build(Sweep.Variant variant) {
    String name = variant.name().text("a problem's name");
    ComponentRegistry.Found<Problem> found = variant.name().locating(() -> registry.find(name));
    found.doubt().map(variant.name()::warning).ifPresent(warnings::add);
    Configured<Problem> configured = variant.configure(found.entry(), SPARE_KEYS);
    ComponentSpec component =
        ComponentSpec.of(found.entry().name(), configured, found.fingerprint());
    Problem problem = configured.instance();
    if (!component.builtIn()) {
      Optional<String> flaw = asking(variant.name(), name, () -> PluginShape.flaw(problem));
      if (flaw.isPresent()) {
        throw variant
            .name()
            .error(name + " must have " + flaw.get() + ". Correct the plug-in or its parameters.");
      }
    }
    return new Labels.Built<>(variant, found.shortName(), component, problem, problem.objectives());
  }

  /** Calls into a plug-in, and makes an input error of whatever it throws. */
  static <T> T asking(YamlNode node, String plugin, Supplier<T> question) {
    try {
      return question.get();
    } catch (RuntimeException | LinkageError e) {
      throw node.error(plugin + " threw " + e + " while the job was checked. Correct the plug-in.");
    }
  }

  /** A plug-in's own parameter comes before a key of the same name. */
  private EvaluationOptions options(Labels.Built<Problem> built, boolean external) {
    Sweep.Variant variant = built.variant();
    return EvaluationOptionsReader.read(
        key ->
            external
                ? Sweep.field(variant.item(), key).filter(node -> !node.isNull())
                : Spelling.match(key, built.component().values().keySet()).isPresent()
                    ? Optional.empty()
                    : Spelling.match(key, variant.parameters().keySet())
                        .map(variant.parameters()::get),
        built.instance(),
        built.component().builtIn(),
        sources,
        warnings::add);
  }

  private ReferenceFront reference(Labels.Built<Problem> built) {
    Problem problem = built.instance();
    Optional<YamlNode> named = Sweep.field(built.variant().item(), FRONT_KEY);
    if (named.isPresent()) {
      String name = named.get().text(FRONT_KEY);
      String key =
          name
              + Arrays.toString(Senses.of(problem).maximized())
              + ProblemSpec.objectiveNames(problem);
      return name.equals("union")
          ? new ReferenceFront.Union()
          : frontFiles.computeIfAbsent(
              key, unused -> named.get().locating(() -> fromFile(name, problem)));
    } else if (built.component().builtIn() && problem instanceof Benchmark benchmark) {
      return ReferenceFront.Generated.of(built.component(), benchmark);
    } else if (problem instanceof FixedScale scaled) {
      return new ReferenceFront.Union(scaled.corners());
    }
    YamlNode node = built.variant().name();
    Optional<double[][]> front = asking(node, built.component().name(), problem::trueFront);
    if (front.isEmpty()) {
      return new ReferenceFront.Union();
    } else if (front.get().length == 0
        || !Arrays.stream(front.get())
            .allMatch(
                point ->
                    point.length == problem.objectives()
                        && Arrays.stream(point).allMatch(Double::isFinite))) {
      throw node.error(
          "the true front of "
              + built.component().name()
              + " must have points, each of one finite value for every objective. Correct the"
              + " plug-in.");
    }
    return ReferenceFront.Given.of("the true front", Senses.of(problem).flip(front.get()));
  }

  private ReferenceFront fromFile(String name, Problem problem) {
    Schema schema = Schemas.of("the problem", problem, Schema.Rows.OBJECTIVES);
    TableNotices remarks = new TableNotices();
    TextTable table =
        TextTable.read(
            sources.local(name).toString(), TableOptions.WHOLE, List.of(schema), remarks);
    List<Point> points = new PointReader(table, schema).readAll();
    if (points.isEmpty() || points.size() > MOST_FRONT_POINTS) {
      throw new InputException(
          "%s must hold 1 to %s, but has %s."
              .formatted(
                  table.name(), Numbers.count(MOST_FRONT_POINTS, "feasible point"), points.size()));
    }
    double[][] front = FileSenses.minimized(table, points, Senses.of(problem));
    warnings.addAll(remarks.list());
    return ReferenceFront.Given.of("the front in " + name, front);
  }
}
