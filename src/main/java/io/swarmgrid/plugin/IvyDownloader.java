package io.swarmgrid.plugin;

import io.swarmgrid.identity.Digest;
import io.swarmgrid.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.ivy.Ivy;
import org.apache.ivy.core.module.descriptor.DefaultDependencyDescriptor;
import org.apache.ivy.core.module.descriptor.DefaultExcludeRule;
import org.apache.ivy.core.module.descriptor.DefaultModuleDescriptor;
import org.apache.ivy.core.module.id.ArtifactId;
import org.apache.ivy.core.module.id.ModuleId;
import org.apache.ivy.core.module.id.ModuleRevisionId;
import org.apache.ivy.core.report.ResolveReport;
import org.apache.ivy.core.resolve.IvyNode;
import org.apache.ivy.core.resolve.IvyNodeCallers;
import org.apache.ivy.core.resolve.ResolveOptions;
import org.apache.ivy.core.settings.IvySettings;
import org.apache.ivy.plugins.matcher.ExactPatternMatcher;
import org.apache.ivy.plugins.resolver.ChainResolver;
import org.apache.ivy.plugins.resolver.IBiblioResolver;
import org.apache.ivy.util.DefaultMessageLogger;
import org.apache.ivy.util.Message;
import org.apache.ivy.util.filter.FilterHelper;
import org.apache.ivy.util.url.URLHandlerRegistry;
import org.xml.sax.SAXParseException;

/** Fetches packages with Ivy, which every Spark brings. */
final class IvyDownloader {
  static final String IVY_SETTINGS = "from spark.jars.ivySettings";

  private static final String SCOPE = "default";
  private static final ModuleRevisionId JOB =
      ModuleRevisionId.newInstance("io.swarmgrid", "job", "1");
  private static final int MAX_SHOWN = 5;

  private final IvySettings settings = new IvySettings();
  private final ChainResolver chain = new ChainResolver();

  /** The places that are searched, and what went wrong there, in words for the user. */
  private final Set<String> searched = new LinkedHashSet<>();

  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> corruptFiles = new LinkedHashSet<>();
  private final HttpTransport transport = new HttpTransport(errors::add);

  private IvyDownloader() {}

  /** Returns the jars, which are kept below a folder. Only one thread may call this at a time. */
  @SuppressWarnings("deprecation")
  static List<String> of(List<String> coordinates, Path cache) throws IOException {
    IvyDownloader download = new IvyDownloader();
    Message.setDefaultLogger(download.new Log());
    var previous = URLHandlerRegistry.getDefault();
    URLHandlerRegistry.setDefault(download.transport);
    try {
      download.configure(cache);
      return download.resolve(coordinates);
    } finally {
      URLHandlerRegistry.setDefault(previous);
    }
  }

  private void configure(Path cache) {
    settings.setDefaultIvyUserDir(cache.toFile());
    settings.setDefaultCache(cache.resolve("ivy").toFile());
    MavenSettings maven = new MavenSettings();
    addFromProperty("spark.jars.repositories", maven);
    String ivySettings = System.getProperty("spark.jars.ivySettings", "").strip();
    if (System.getProperty("swarmgrid.repositories") != null) {
      addFromProperty("swarmgrid.repositories", maven);
    } else if (ivySettings.isEmpty()) {
      add(maven.local());
      maven.remote(errors::add).forEach(this::add);
    } else {
      add(maven.local());
      addIvySettings(ivySettings);
    }
    chain.setName("swarmgrid");
    // Maven's local repository often has the description of a package without its jar.
    chain.setDual(true);
    settings.addResolver(chain);
    settings.setDefaultResolver(chain.getName());
    settings.configureDefaultVersionMatcher();
    settings.addVersionMatcher(new VersionRanges());
  }

  private void addFromProperty(String property, MavenSettings maven) {
    List<String> urls =
        Pattern.compile(",")
            .splitAsStream(System.getProperty(property, ""))
            .map(String::strip)
            .filter(url -> !url.isEmpty())
            .toList();
    if (!urls.stream().allMatch(url -> url.matches("[\\w+:]+:/.*"))) {
      // It is not shown, since it may be a piece of a password.
      throw new InputException(
          property
              + " must be URLs between commas, such as https://HOST/PATH or file:///PATH. Write a"
              + " comma in a password as %2C.");
    }
    urls.forEach(url -> add(maven.named(url, property)));
  }

  private void add(Repository repository) {
    if (!repository.root().matches("(https?|file|ftp|jar):.*")) {
      errors.add(repository + " was passed over. Give it an https, http or file URL.");
      return;
    }
    IBiblioResolver resolver = new IBiblioResolver();
    resolver.setName(Digest.of(repository.root()));
    resolver.setM2compatible(true);
    resolver.setRoot(repository.root());
    resolver.setLatestStrategy(VersionRanges.highest());
    chain.add(resolver);
    transport.add(repository);
    searched.add(repository.toString());
  }

  /** As in Spark, this is a path or a file: URI. */
  private void addIvySettings(String location) {
    File file = new File(location);
    if (location.startsWith("file:")) {
      file = new File(Repository.decode(location.replaceFirst("^file:/+", "/")));
    }
    if (!file.isFile() || file.length() > MavenSettings.MAX_BYTES) {
      throw new InputException(
          "spark.jars.ivySettings names "
              + Repository.withoutSecrets(location)
              + ". Give it a file on this machine, of at most 1 MiB.");
    }
    try {
      settings.load(file);
    } catch (ParseException | IOException | RuntimeException e) {
      Throwable root = ExceptionUtils.getRootCause(e);
      // The XML parser's own message may quote a piece of a password.
      throw root instanceof SAXParseException malformed
          ? new InputException(
              file.toString(),
              malformed.getLineNumber(),
              "Ivy's settings are malformed. Correct the XML.")
          : new InputException(
              "%s cannot be used as Ivy's settings (%s). Correct it."
                  .formatted(file, Repository.withoutSecrets(root.getMessage())));
    }
    if (settings.getDefaultResolver() == null) {
      errors.add(file + " has no default resolver. Name one in <settings defaultResolver=...>.");
    } else {
      chain.add(settings.getDefaultResolver());
      searched.add("the resolvers of " + file);
    }
  }

  private List<String> resolve(List<String> coordinates) throws IOException {
    DefaultModuleDescriptor job = DefaultModuleDescriptor.newDefaultInstance(JOB);
    for (String each : coordinates) {
      String[] parts = each.split(":", -1);
      // Forced, so that a version that the job names wins over one that a dependency asks for.
      DefaultDependencyDescriptor dependency =
          new DefaultDependencyDescriptor(
              job,
              ModuleRevisionId.newInstance(parts[0], parts[1], parts[2]),
              /* force= */ true,
              /* changing= */ false,
              /* transitive= */ true);
      dependency.addDependencyConfiguration(SCOPE, "runtime");
      dependency.addDependencyConfiguration(SCOPE, "master");
      job.addDependency(dependency);
    }
    // A plug-in depends on Swarmgrid, which is here already.
    DefaultExcludeRule ourselves =
        new DefaultExcludeRule(
            new ArtifactId(new ModuleId("io.swarmgrid", "swarmgrid"), "*", "*", "*"),
            ExactPatternMatcher.INSTANCE,
            Map.of());
    ourselves.addConfiguration(SCOPE);
    job.addExcludeRule(ourselves);
    ResolveOptions options =
        new ResolveOptions()
            .setConfs(new String[] {SCOPE})
            .setOutputReport(false)
            .setArtifactFilter(FilterHelper.getArtifactTypeFilter(new String[] {"jar", "bundle"}));
    ResolveReport report;
    try {
      report = Ivy.newInstance(settings).resolve(job, options);
    } catch (ParseException | RuntimeException e) {
      throw new InputException(
          "the packages could not be resolved (%s). Name their jars under 'plugins'."
              .formatted(Repository.withoutSecrets(e.getMessage())));
    }
    if (report.hasError()) {
      throw failure(report);
    }
    return Arrays.stream(report.getAllArtifactsReports())
        .map(jar -> jar.getLocalFile().getAbsolutePath())
        .distinct()
        .toList();
  }

  /** Prints nothing. Ivy tells of a wrong checksum only in its log. */
  private final class Log extends DefaultMessageLogger {
    private static final Pattern FAILED =
        Pattern.compile("(?s)\\[FAILED *] (\\S+: +\\S.*) \\(\\d+ms\\)");

    Log() {
      super(-1);
    }

    @Override
    public void log(String message, int level) {
      FAILED
          .matcher(message)
          .results()
          .forEach(failure -> corruptFiles.add("A file cannot be used: " + failure.group(1)));
    }
  }

  private InputException failure(ResolveReport report) {
    List<ModuleRevisionId> withoutJar =
        Arrays.stream(report.getFailedArtifactsReports())
            .map(failed -> failed.getArtifact().getModuleRevisionId())
            .toList();
    List<IvyNode> failed =
        report.getDependencies().stream()
            .filter(node -> node.hasProblem() || withoutJar.contains(node.getResolvedId()))
            .limit(MAX_SHOWN)
            .toList();
    List<String> causes = new ArrayList<>(errors.stream().limit(MAX_SHOWN).toList());
    String notFound =
        searched.stream()
            .filter(place -> errors.stream().noneMatch(text -> text.startsWith(place)))
            .collect(Collectors.joining(", "));
    List<String> unusable = errors.isEmpty() ? unusableFiles(failed) : List.of();
    if (!unusable.isEmpty()) {
      causes.addAll(unusable);
    } else if (errors.isEmpty()) {
      causes.add(
          "Not found in %s. %s another repository (see docs/plugins.md), or name the jars under 'plugins'."
              .formatted(
                  notFound,
                  failed.stream().anyMatch(node -> neededBy(node).isEmpty())
                      ? "Check the spelling, name"
                      : "Name"));
    } else if (!notFound.isEmpty() && errors.stream().allMatch(text -> text.startsWith("http"))) {
      causes.add("Not found in " + notFound + ".");
    }
    return new InputException(
        failed.stream()
                .map(node -> name(node.getId()) + neededBy(node))
                .collect(Collectors.joining(", "))
            + " could not be fetched.\n  "
            + String.join("\n  ", causes));
  }

  private List<String> unusableFiles(List<IvyNode> failed) {
    return Stream.concat(
            failed.stream()
                .filter(node -> !node.getProblemMessage().matches("(not found)?"))
                .map(node -> "A POM cannot be used: " + node.getProblemMessage()),
            corruptFiles.stream())
        .map(text -> Repository.withoutSecrets(text.replaceAll("java[\\w.]+Exception: ", "")))
        .distinct()
        .limit(MAX_SHOWN)
        .toList();
  }

  private static String neededBy(IvyNode node) {
    return Arrays.stream(node.getAllCallers())
        .map(IvyNodeCallers.Caller::getModuleRevisionId)
        .filter(caller -> !caller.equals(JOB))
        .findFirst()
        .map(caller -> " (which " + name(caller) + " needs)")
        .orElse("");
  }

  private static String name(ModuleRevisionId id) {
    return id.getOrganisation() + ":" + id.getName() + ":" + id.getRevision();
  }
}
