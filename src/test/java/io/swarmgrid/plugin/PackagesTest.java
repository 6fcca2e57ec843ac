package io.swarmgrid.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.swarmgrid.Fixtures;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against repositories on loopback, with a home folder and a Maven installation of its own. */
class PackagesTest {
  private static final String PASSWORD = "open-sesame";

  @TempDir Path folder;
  private Properties before;
  private RepositoryServer server;

  @BeforeEach
  void isolate() throws IOException {
    server = new RepositoryServer();
    before = (Properties) System.getProperties().clone();
    System.setProperty("user.home", folder.toString());
    System.setProperty("maven.home", folder.resolve("maven").toString());
    System.setProperty("swarmgrid.cache", folder.resolve("cache").toString());
    // Whatever a fault sent to any other host would end here.
    for (String protocol : List.of("http", "https")) {
      System.setProperty(protocol + ".proxyHost", "127.0.0.1");
      System.setProperty(protocol + ".proxyPort", Integer.toString(server.port()));
    }
    settings(mirror("*", "main"));
  }

  @AfterEach
  void noPasswordIsKept() throws IOException {
    System.setProperties(before);
    server.close();
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder.resolve("cache")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file).content(ISO_8859_1).doesNotContain("sesame");
      }
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void settings(String xml) throws IOException {
    write(".m2/settings.xml", "<settings>\n" + xml + "\n</settings>");
  }

  private String mirror(String of, String repository) {
    return "<mirrors><mirror><id>corp</id><mirrorOf>%s</mirrorOf><url>%s</url></mirror></mirrors>"
        .formatted(of, server.url(repository));
  }

  private static String login(String id, String user, String password) {
    return "<server><id>%s</id><username>%s</username><password>%s</password></server>"
        .formatted(id, user, password);
  }

  private void mirrorWith(String password) throws IOException {
    settings(mirror("*", "main") + "<servers>" + login("corp", "ann", password) + "</servers>");
  }

  private String profile(String id, boolean byDefault) {
    return """
    <profile><id>%1$s</id><activation><activeByDefault>%2$s</activeByDefault></activation>
    <repositories><repository><id>%1$s</id><url>%3$s</url></repository></repositories></profile>
    """
        .formatted(id, byDefault, server.url(id));
  }

  private Path ivySettings(String credentials) throws IOException {
    Path file =
        write(
            "my site/ivy.xml",
            """
            <ivysettings>
              <settings defaultResolver="all"/>
              %s
              <resolvers><chain name="all">
                <ibiblio name="site" m2compatible="true" root="%s"/>
              </chain></resolvers>
            </ivysettings>
            """
                .formatted(credentials, server.url("site")));
    System.setProperty("spark.jars.ivySettings", file.toString());
    return file;
  }

  /** Returns each jar's name, and the repository that it came from. */
  private static List<String> fetch(String... artifacts) throws IOException {
    List<String> jars = new ArrayList<>();
    for (String jar : Packages.resolve(Stream.of(artifacts).map("example:"::concat).toList())) {
      jars.add(Path.of(jar).getFileName() + " " + Files.readString(Path.of(jar)));
    }
    return jars;
  }

  private static String refusal(String artifact) {
    String message = catchThrowableOfType(InputException.class, () -> fetch(artifact)).getMessage();
    assertThat(message).doesNotContain("sesame");
    return message;
  }

  @Test
  void aPackageBringsWhatItNeedsToRunAndIsFetchedOnce() throws IOException {
    server.publish("main", "top:1", "middle:1", "absent:1:test");
    server.publish("main", "middle:1", "bottom:1:runtime");
    server.publish("main", "bottom:1");
    List<String> jars = fetch("top:1");
    assertThat(jars).containsExactly("top-1.jar main", "middle-1.jar main", "bottom-1.jar main");
    server.requests.clear();
    assertThat(fetch("top:1")).isEqualTo(jars);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "example:absent:1, example:absent:1 could not be fetched",
    "example:absent:1, Check the spelling",
    "example:top, group:artifact:version",
    "example:..:1, group:artifact:version",
    "example:top:2-SNAPSHOT, may change",
    "'example:top:[1,2)', may change",
    "example:top:latest.release, may change"
  })
  void aWrongOneIsRefusedAtItsLine(String coordinates, String message) {
    assertThatThrownBy(() -> Fixtures.job("algorithms: smpso\npackages: ['" + coordinates + "']"))
        .hasMessageContainingAll("job.yaml, line 2", message);
  }

  /**
   * By the rules of Maven's POM reference, in which 2.0-rc1 comes before 2.0 and 1.10-sp1 after.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1.0,1.11) | 1.10-sp1",
        "[1.0, 1.10] | 1.10",
        "[1.0,2.0) | 2.0-rc1",
        "[1.2] | 1.2",
        "(,1.9),(3,) | 1.2",
        "[1.0,) | 2.0"
      })
  void aRangeAmongTheDependenciesTakesItsHighestRelease(String range, String version)
      throws IOException {
    server.publish("main", "top:1", "lib:" + range);
    Stream.of("1.10", "2.0", "1.2", "1.10-sp1", "2.0-rc1", "1.9", "2.1-SNAPSHOT")
        .forEach(each -> server.publish("main", "lib:" + each));
    assertThat(fetch("top:1")).containsExactly("top-1.jar main", "lib-" + version + ".jar main");
  }

  @Test
  void aRangeLooksBeyondTheLocalRepositoryAndYieldsToTheJob() throws IOException {
    server.publish("main", "top:1", "lib:[1,3)");
    server.publish("main", "other:1", "lib:[5,)");
    server.publish("main", "lib:2");
    server.publish("local", "lib:1");
    for (String file : List.of("lib-1.jar", "lib-1.pom")) {
      write("kept/example/lib/1/" + file, server.files.get("/local/example/lib/1/" + file));
    }
    settings("<localRepository>${user.home}/kept</localRepository>" + mirror("*", "main"));
    assertThat(fetch("top:1")).containsExactly("top-1.jar main", "lib-2.jar main");
    assertThat(fetch("top:1", "lib:1")).containsExactly("top-1.jar main", "lib-1.jar local");
    assertThat(refusal("other:1"))
        .contains("example:lib:[5,) (which example:other:1 needs)", server.url("main"))
        .doesNotContain("spelling");
  }

  @Test
  void activeProfilesAreSearchedInMavensOrderEachWithItsOwnPassword() throws IOException {
    Stream.of("first", "second", "idle", "main").forEach(each -> server.publish(each, "a:1"));
    Stream.of("first", "main").forEach(each -> server.publish(each, "b:1"));
    Stream.of("idle", "main").forEach(each -> server.publish(each, "c:1"));
    server.guard =
        request -> {
          String repository = request.getRequestURI().getPath().split("/", -1)[1];
          return !request.getRequestHeaders().containsKey("Authorization")
              ? 401
              : RepositoryServer.has(request, "Authorization", repository + ":" + PASSWORD)
                  ? 0
                  : 403;
        };
    write(
        "maven/conf/settings.xml",
        "<settings>%s<servers>%s</servers></settings>"
            .formatted(mirror("*,!first,!second,!idle", "main"), login("corp", "main", PASSWORD)));
    settings(
        "<profiles>%s</profiles><activeProfiles><activeProfile>second</activeProfile></activeProfiles><servers>%s</servers>"
            .formatted(
                profile("first", true) + profile("second", false) + profile("idle", false),
                login("first", "first", PASSWORD) + login("second", "second", PASSWORD)));
    assertThat(fetch("a:1", "b:1", "c:1"))
        .containsExactly("a-1.jar second", "b-1.jar first", "c-1.jar main");
  }

  /** Maven 3.8 has encrypted the last password, and the master password. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        PASSWORD,
        "${repository.password}",
        "{AXJxaA+UJ94Hk2kNuc80BRCUEP5FAThPD5QfObTZ2zo=}"
      })
  void aPasswordMayBePlainOrAPropertyOrEncrypted(String written) throws IOException {
    write(
        ".m2/settings-security.xml",
        "<settingsSecurity><master>{+/JLijhI1zcHZB6en1oh9OP6a/xEmLSaS/U/pZbDOiU=}</master></settingsSecurity>");
    System.setProperty("repository.password", PASSWORD);
    server.publish("main", "top:1");
    server.demand("ann:" + PASSWORD);
    mirrorWith(written);
    assertThat(fetch("top:1")).containsExactly("top-1.jar main");
  }

  @ParameterizedTest
  @CsvSource({
    "close-sesame, Correct the <server> 'corp'",
    "${env.SWARMGRID_NEVER_SET}, Set the environment variable SWARMGRID_NEVER_SET",
    "{AXJxaA+UJ94Hk2kNuc80BRCUEP5FAThPD5QfObTZ2zo=}, could not be decrypted"
  })
  void aRefusedPasswordIsNamedAsTheCauseAndNotTriedOverAndOver(String written, String cure)
      throws IOException {
    server.publish("main", "top:1");
    server.demand("ann:" + PASSWORD);
    mirrorWith(written);
    assertThat(refusal("top:1"))
        .contains(server.url("main") + " (mirror 'corp'", "refused a user name", "401", cure)
        .doesNotContain("spelling", written);
    assertThat(server.requests).filteredOn(line -> line.contains("Basic")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"401, a <server> with the id 'corp'", "403, forbids", "503, HTTP 503. Try again"})
  void aDescriptionThatWasWithheldIsNotTakenForOneWithoutDependencies(int status, String cause)
      throws IOException {
    server.publish("main", "top:1", "lib:1");
    server.publish("main", "lib:1");
    server.guard = request -> request.getRequestURI().getPath().endsWith(".pom") ? status : 0;
    assertThat(refusal("top:1")).contains(cause).doesNotContain("spelling");
    server.guard = request -> 0;
    assertThat(fetch("top:1")).containsExactly("top-1.jar main", "lib-1.jar main");
  }

  @ParameterizedTest
  @CsvSource({
    "top-1.jar.sha1, 0123456789012345678901234567890123456789, invalid sha1",
    "top-1.pom, <html>Please log in, A POM cannot be used"
  })
  void aFileThatArrivesWrongIsNamedAndNotKept(String file, String content, String cause)
      throws IOException {
    ivySettings("");
    server.publish("site", "top:1");
    server.files.put("/site/example/top/1/" + file, content);
    assertThat(refusal("top:1")).contains("example:top:1", cause).doesNotContain("spelling");
    server.files.clear();
    server.publish("site", "top:1");
    assertThat(fetch("top:1")).containsExactly("top-1.jar site");
  }

  @Test
  void aMissingJarBesideItsPomIsNotFound() {
    server.publish("main", "top:1", "lib:1");
    server.publish("main", "lib:1");
    server.files.remove("/main/example/lib/1/lib-1.jar");
    assertThat(refusal("top:1")).contains("example:lib:1 (which", "Not found in");
  }

  @Test
  void aServerThatIsDownIsNamedAndDoesNotHideTheNext() throws IOException {
    server.publish("main", "top:1");
    String down;
    try (RepositoryServer other = new RepositoryServer()) {
      down = other.url("gone");
    }
    System.setProperty("spark.jars.repositories", down.replace("//", "//ann:" + PASSWORD + "@"));
    assertThat(fetch("top:1")).containsExactly("top-1.jar main");
    assertThat(refusal("top:2"))
        .contains(down + " (from spark.jars.repositories) cannot be reached", "Not found in")
        .contains(server.url("main"));
  }

  @ParameterizedTest
  @CsvSource({
    "open-sesame, open-sesame",
    "a%2Cb%40sesame+, 'a,b@sesame+'",
    "a/sesame, a/sesame",
    "a@sesame%, a@sesame%"
  })
  void aUrlMayHoldTheLogin(String written, String meant) throws IOException {
    server.publish("feed@release", "top:1");
    server.demand("ann:" + meant);
    System.setProperty(
        "swarmgrid.repositories",
        server.url("feed@release").replace("//", "//ann:" + written + "@"));
    assertThat(fetch("top:1")).containsExactly("top-1.jar feed@release");
    server.demand("ann:changed");
    assertThat(refusal("top:2")).contains("refused a user name", "swarmgrid.repositories");
  }

  @Test
  void aCommaInAPasswordIsRefusedUnseen() {
    System.setProperty(
        "swarmgrid.repositories", server.url("main").replace("//", "//ann:a,sesame@"));
    assertThat(refusal("top:1")).contains("%2C");
  }

  @Test
  void aTokenIsSentToItsRepositoryAndNotToWhereThatRedirects() throws IOException {
    try (RepositoryServer storage = new RepositoryServer()) {
      storage.publish("main", "top:1");
      server.guard =
          request -> {
            request
                .getResponseHeaders()
                .add("Location", "http://127.0.0.1:" + storage.port() + request.getRequestURI());
            return PASSWORD.equals(request.getRequestHeaders().getFirst("Private-Token"))
                ? 302
                : 404;
          };
      settings(
          mirror("central", "main")
              + """
              <servers><server><id>corp</id><username>ann</username><password>%1$s</password>
              <configuration><httpHeaders>
                <property><name>Private-Token</name><value>%1$s</value></property>
              </httpHeaders></configuration></server></servers>
              """
                  .formatted(PASSWORD));
      assertThat(fetch("top:1")).containsExactly("top-1.jar main");
      storage.demand("ann:" + PASSWORD);
      assertThat(refusal("top:2")).contains("redirects to another server");
      assertThat(storage.requests).noneMatch(line -> line.matches(".*(sesame|Basic).*"));
    }
  }

  @Test
  void aProxyIsUsedWithItsPasswordExceptForItsExemptHosts() throws IOException {
    try (RepositoryServer proxy = new RepositoryServer()) {
      proxy.publish("main", "top:1");
      server.publish("main", "top:2");
      proxy.guard =
          request ->
              RepositoryServer.has(request, "Proxy-Authorization", "bo:" + PASSWORD) ? 0 : 407;
      String xml =
          mirror("*", "main")
              + """
              <proxies><proxy><host>127.0.0.1</host><port>%s</port><username>bo</username>
              <password>%s</password><nonProxyHosts>%s</nonProxyHosts></proxy></proxies>
              """;
      settings(xml.formatted(proxy.port(), "close-sesame", "localhost"));
      assertThat(refusal("top:1")).contains("proxy", "407");
      settings(xml.formatted(proxy.port(), PASSWORD, "localhost"));
      assertThat(fetch("top:1")).containsExactly("top-1.jar main");
      assertThat(server.requests).isEmpty();
      settings(xml.formatted(proxy.port(), PASSWORD, "localhost|127.*"));
      assertThat(fetch("top:2")).containsExactly("top-2.jar main");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<mirrors> | <offline>true</offline><mirrors> | <offline>",
        "</mirror> | <blocked>true</blocked></mirror> | blocked by the mirror 'corp'",
        "<url>http | <url>s3 | was passed over",
        "<mirrorOf>*</mirrorOf> | '' | mirrorOf",
        "<mirrors> | <servers><server><password>open&sesame</password> | settings.xml, line 2"
      })
  void settingsThatStandInTheWayAreNamed(String from, String to, String cause) throws IOException {
    server.publish("main", "top:1");
    settings(mirror("*", "main").replace(from, to));
    assertThat(refusal("top:1")).contains(cause).doesNotContain("spelling");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void anotherSettingsFileCanBeNamed() throws IOException {
    server.publish("other", "top:1");
    System.setProperty("swarmgrid.maven.settings", folder.resolve("ci.xml").toString());
    assertThat(refusal("top:1")).contains("ci.xml does not exist");
    write("ci.xml", "<settings>" + mirror("*", "other") + "</settings>");
    assertThat(fetch("top:1")).containsExactly("top-1.jar other");
  }

  @Test
  void ivySettingsTakeThePlaceOfMavensRemoteRepositories() throws IOException {
    server.publish("site", "top:1", "lib:[1]");
    server.publish("site", "lib:1");
    server.publish("main", "only:1");
    server.demand("ann:" + PASSWORD);
    String credentials = "<credentials host='127.0.0.1' realm='%s' username='ann' passwd='%s'/>";
    ivySettings(credentials.formatted("Another", PASSWORD));
    assertThat(refusal("top:1"))
        .contains("spark.jars.ivySettings", "401", "the realm '" + server.realm())
        .doesNotContain("spelling");
    ivySettings(credentials.formatted(server.realm(), "open&sesame"));
    assertThat(refusal("top:1")).contains("ivy.xml, line 3");
    Path file = ivySettings(credentials.formatted(server.realm(), PASSWORD));
    System.setProperty("spark.jars.ivySettings", file.toUri().toString());
    assertThat(fetch("top:1")).containsExactly("top-1.jar site", "lib-1.jar site");
    assertThat(refusal("only:1")).contains("Not found in", "the resolvers of " + file);
    Files.delete(file);
    assertThat(refusal("only:1")).contains("spark.jars.ivySettings names");
  }
}
