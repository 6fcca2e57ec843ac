package io.swarmgrid.plugin;

import io.swarmgrid.plugin.Repository.Login;
import io.swarmgrid.text.InputException;
import io.swarmgrid.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.ivy.plugins.resolver.IBiblioResolver;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;
import org.sonatype.plexus.components.sec.dispatcher.SecDispatcherException;

/** The repositories that Maven would use, by the user's settings.xml and its installation's. */
final class MavenSettings {
  static final int MAX_BYTES = 1 << 20;

  private static final String FILE_PROPERTY = "swarmgrid.maven.settings";
  private static final Pattern UNSET = Pattern.compile("\\$\\{env\\.(\\w+)}");

  private final Path home = Path.of(System.getProperty("user.home"), ".m2");
  private final Settings settings;

  MavenSettings() {
    File user =
        new File(System.getProperty(FILE_PROPERTY, home.resolve("settings.xml").toString()));
    if (System.getProperty(FILE_PROPERTY) != null && !user.isFile()) {
      throw new InputException(
          user + " does not exist. Correct the property " + FILE_PROPERTY + ".");
    }
    try {
      settings =
          new DefaultSettingsBuilderFactory()
              .newInstance()
              .build(
                  new DefaultSettingsBuildingRequest()
                      .setSystemProperties(System.getProperties())
                      .setUserSettingsFile(checkedSize(user))
                      .setGlobalSettingsFile(
                          globalSettings().map(MavenSettings::checkedSize).orElse(null)))
              .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      throw refusal(
          e.getProblems().stream()
              .filter(problem -> problem.getSeverity() != SettingsProblem.Severity.WARNING)
              .findFirst()
              .orElseThrow());
    }
  }

  private static File checkedSize(File file) {
    if (file.length() > MAX_BYTES) {
      throw new InputException(file + " is over 1 MiB. Shorten it.");
    }
    return file;
  }

  private static Optional<File> globalSettings() {
    Stream<File> named =
        Stream.of(System.getProperty("maven.home"), System.getenv("MAVEN_HOME"))
            .filter(Objects::nonNull)
            .map(File::new);
    Stream<File> onPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> new File(folder, "mvn"))
            .filter(File::isFile)
            .map(MavenSettings::installation);
    return Stream.concat(named, onPath)
        .findFirst()
        .map(maven -> new File(maven, "conf/settings.xml"));
  }

  private static File installation(File program) {
    try {
      return program.toPath().toRealPath().resolveSibling("..").normalize().toFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser's own message quotes the text before the mistake, which may be a password. */
  private static InputException refusal(SettingsProblem problem) {
    String cure = " Correct the file, or name another by the property " + FILE_PROPERTY + ".";
    if (problem.getLineNumber() > 0) {
      return new InputException(
          problem.getSource(), problem.getLineNumber(), "Maven's settings are malformed." + cure);
    }
    return new InputException(
        Objects.requireNonNullElse(problem.getSource(), "Maven's settings.xml")
            + (problem.getException() == null
                ? ": " + Repository.withoutSecrets(problem.getMessage()) + "."
                : " cannot be read as Maven's settings.")
            + cure);
  }

  Repository local() {
    String folder = Objects.requireNonNullElse(settings.getLocalRepository(), "");
    return Repository.at(
        (folder.isEmpty() ? home.resolve("repository") : Path.of(folder)).toUri().toString(), "");
  }

  /** Returns the remote repositories or their mirrors, and tells why any may not be used. */
  List<Repository> remote(Consumer<String> errors) {
    if (settings.isOffline()) {
      errors.accept("Maven's settings.xml has <offline>, so no server was asked.");
      return List.of();
    }
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    settings
        .getMirrors()
        .forEach(
            mirror ->
                mirrors.add(
                    mirror.getId(),
                    mirror.getUrl(),
                    mirror.getLayout(),
                    false,
                    mirror.isBlocked(),
                    mirror.getMirrorOf(),
                    mirror.getMirrorOfLayouts()));
    Map<String, Repository> used = new LinkedHashMap<>();
    for (RemoteRepository declared : declared()) {
      RemoteRepository mirror = mirrors.getMirror(declared);
      if (mirror != null && mirror.isBlocked()) {
        errors.accept(
            "The repository %s is blocked by the mirror %s in Maven's settings.xml."
                .formatted(Spelling.quote(declared.getId()), Spelling.quote(mirror.getId())));
      } else {
        RemoteRepository asked = Objects.requireNonNullElse(mirror, declared);
        String source =
            asked.getUrl().equals(IBiblioResolver.DEFAULT_M2_ROOT)
                ? "Maven Central"
                : (mirror == null ? "repository " : "mirror ")
                    + Spelling.quote(asked.getId())
                    + " in Maven's settings.xml";
        used.putIfAbsent(
            asked.getId(), withCredentials(Repository.at(asked.getUrl(), source), asked.getId()));
      }
    }
    return List.copyOf(used.values());
  }

  /** As in Maven, a later profile comes first, and Central last unless a profile redefines it. */
  private List<RemoteRepository> declared() {
    List<Profile> profiles = new ArrayList<>(settings.getProfiles());
    Collections.reverse(profiles);
    Map<String, String> urls = new LinkedHashMap<>();
    profiles.stream()
        .filter(
            profile ->
                settings.getActiveProfiles().contains(profile.getId())
                    || (profile.getActivation() != null
                        && profile.getActivation().isActiveByDefault()))
        .flatMap(profile -> profile.getRepositories().stream())
        .forEach(repository -> urls.putIfAbsent(repository.getId(), repository.getUrl()));
    urls.putIfAbsent("central", IBiblioResolver.DEFAULT_M2_ROOT);
    return urls.entrySet().stream().map(each -> remote(each.getKey(), each.getValue())).toList();
  }

  private static RemoteRepository remote(String id, String url) {
    return new RemoteRepository.Builder(id, "default", url).build();
  }

  /** Returns a repository that a property names, with what the settings say of the same URL. */
  Repository named(String url, String property) {
    Repository named = Repository.at(url, "from " + property);
    return withCredentials(
        named,
        Stream.concat(
                settings.getMirrors().stream().map(each -> remote(each.getId(), each.getUrl())),
                declared().stream())
            .filter(known -> Repository.at(known.getUrl(), "").root().equals(named.root()))
            .map(RemoteRepository::getId)
            .findFirst()
            .orElse(null));
  }

  private Repository withCredentials(Repository plain, @Nullable String id) {
    Server server = id == null ? null : settings.getServer(id);
    Login login = plain.login();
    String cure = plain.cure();
    if (id != null && login == null) {
      cure =
          "Give them in Maven's settings.xml, as a <server> with the id "
              + Spelling.quote(id)
              + ".";
      if (server != null && server.getUsername() != null) {
        login = login(server.getUsername(), server.getPassword());
        cure = cure(id, login);
      }
    }
    Proxy proxy = proxyFor(plain.root());
    return new Repository(
        plain.root(),
        plain.source(),
        login,
        cure,
        server == null ? Map.of() : headers(server),
        proxy == null
            ? null
            : new java.net.Proxy(
                java.net.Proxy.Type.HTTP,
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort())),
        proxy == null || proxy.getUsername() == null
            ? null
            : login(proxy.getUsername(), proxy.getPassword()));
  }

  /** Maven too sends a password as it is written, if it cannot be decrypted. */
  private Login login(String user, @Nullable String password) {
    String written = Objects.requireNonNullElse(password, "");
    try {
      return new Login(
          user,
          new DefaultSecDispatcher(
                  new DefaultPlexusCipher(),
                  Map.of(),
                  home.resolve("settings-security.xml").toString())
              .decrypt(written));
    } catch (SecDispatcherException e) {
      return new Login(user, written);
    }
  }

  private static String cure(String id, Login login) {
    String server = "the <server> " + Spelling.quote(id) + " in Maven's settings.xml";
    Matcher unset = UNSET.matcher(login.user() + " " + login.password());
    if (unset.find()) {
      return "Set the environment variable " + unset.group(1) + ", which " + server + " uses.";
    }
    return login.password().matches("\\{.*}")
        ? "The password of "
            + server
            + " could not be decrypted. Check ~/.m2/settings-security.xml."
        : "Correct " + server + ".";
  }

  private static Map<String, String> headers(Server server) {
    Map<String, String> headers = new LinkedHashMap<>();
    if (server.getConfiguration() instanceof Xpp3Dom all && all.getChild("httpHeaders") != null) {
      for (Xpp3Dom header : all.getChild("httpHeaders").getChildren()) {
        if (header.getChild("name") != null && header.getChild("value") != null) {
          headers.put(header.getChild("name").getValue(), header.getChild("value").getValue());
        }
      }
    }
    return headers;
  }

  private @Nullable Proxy proxyFor(String root) {
    List<Proxy> active = settings.getProxies().stream().filter(Proxy::isActive).toList();
    // Maven falls back on a proxy for http, which is all that most settings name.
    return Stream.of(root.replaceFirst(":.*", ""), "http")
        .flatMap(
            protocol ->
                active.stream().filter(each -> protocol.equalsIgnoreCase(each.getProtocol())))
        .filter(each -> root.startsWith("http") && !isExempt(root, each))
        .findFirst()
        .orElse(null);
  }

  private static boolean isExempt(String root, Proxy proxy) {
    return new DefaultProxySelector()
            .add(new org.eclipse.aether.repository.Proxy("http", "", 1), proxy.getNonProxyHosts())
            .getProxy(remote("", root))
        == null;
  }
}
