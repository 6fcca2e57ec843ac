package io.swarmgrid.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.spi.ToolProvider;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the properties that {@code spark-submit} sets. Each file holds its own name. */
class JobFilesTest {
  @TempDir Path folder;
  private Properties before;

  @BeforeEach
  void writeFiles() throws IOException {
    before = (Properties) System.getProperties().clone();
    for (String name : new String[] {"my study/job.yaml", "my study/known.csv", "lib/sim.py"}) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), name);
    }
  }

  @AfterEach
  void forgetTheProperties() {
    System.setProperties(before);
  }

  private String here(String text) {
    return text.replace("HERE", folder.toString());
  }

  private static JobFiles open(String job) {
    return new JobFiles(job, Configuration::new);
  }

  @ParameterizedTest
  @CsvSource({
    "local://HERE/my%20study/job.yaml, job.yaml",
    "local:HERE/my%20study/job.yaml#other.yaml, other.yaml",
    "local://HERE/my%20study/job.yaml, local://HERE/my%20study/job.yaml",
    "file://localhostHERE/my%20study/job.yaml, job.yaml",
    "'ivy://a:b:1, local:odd, /100%, file:HERE/my study/job.yaml ', job.yaml",
    "'file:HERE/lib/job.yaml#old.yaml,file:HERE/my%20study/job.yaml', job.yaml",
    "'', local://HERE/my study/job.yaml",
    "'', file://localhostHERE/my study/job.yaml"
  })
  void aJobIsFoundByEveryFormOfLocalUriWithWhatLiesBesideIt(String sent, String job) {
    System.setProperty("spark.files", here(sent));
    JobFiles files = open(here(job));
    assertThat(files.text().text()).isEqualTo("my study/job.yaml");
    assertThat(files.local("known.csv")).hasContent("my study/known.csv");
    assertThat(files.local("python3")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spark.files", "spark.jars", "spark.submit.pyFiles", "spark.yarn.dist.jars"})
  void aNamedFileIsTakenFromAnyOptionThatSendsFiles(String setting) {
    System.setProperty(setting, here("local://HERE/lib/sim.py"));
    JobFiles files = open(here("HERE/my study/job.yaml"));
    for (String name :
        new String[] {"sim.py", "elsewhere/sim.py", here("local://HERE/lib/sim.py")}) {
      assertThat(files.local(name)).hasContent("lib/sim.py");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "all.zip, '', all.zip",
    "all.jar, #sent, sent",
    "all.tar.gz, #sent, ./sent",
    "all.tar, #sent, sent"
  })
  void aJobAndItsFilesMayBeInAnArchive(String name, String alias, String prefix) throws Exception {
    String archive = folder.resolve(name).toString();
    assertThat(
            name.contains(".tar")
                ? new ProcessBuilder(
                        "tar", name.endsWith("gz") ? "czf" : "cf", archive, "my study", "lib")
                    .directory(folder.toFile())
                    .start()
                    .waitFor()
                : ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(
                        System.out,
                        System.err,
                        "cf",
                        archive,
                        "-C",
                        here("HERE"),
                        "my study",
                        "-C",
                        here("HERE"),
                        "lib"))
        .isZero();
    Files.delete(folder.resolve("lib/sim.py"));
    System.setProperty("spark.archives", "file:/never/opened.zip#env,local://" + archive + alias);
    JobFiles files = open(prefix + "/my study/job.yaml");
    assertThat(files.text().text()).isEqualTo("my study/job.yaml");
    assertThat(files.local("../lib/sim.py")).hasContent("lib/sim.py");
    assertThat(open(here("HERE/my study/job.yaml")).local(prefix + "/lib/sim.py"))
        .hasContent("lib/sim.py");
  }

  @Test
  void anArchiveThatIsNoneIsNamed() throws IOException {
    System.setProperty("spark.archives", Files.writeString(folder.resolve("a.zip"), "no") + "#a");
    assertThatThrownBy(() -> open("a/job.yaml"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the archive a.zip cannot be unpacked");
  }

  @Test
  void filesComeFromTheWebAndASignatureIsNeverShown() throws IOException {
    Map<String, String> pages =
        Map.of("/job.yaml", "job", "/known.csv", "known", "/sim.py?signature=secret", "sim");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        request -> {
          String page = pages.get(request.getRequestURI().toString());
          request.sendResponseHeaders(page == null ? 404 : 200, 0);
          request.getResponseBody().write(String.valueOf(page).getBytes(UTF_8));
          request.close();
        });
    server.start();
    try {
      System.setProperty(
          "spark.files",
          "%1$s/job.yaml,%1$s/sim.py?signature=secret,%1$s/gone.py?signature=secret"
              .formatted("http://127.0.0.1:" + server.getAddress().getPort()));
      JobFiles files = open("job.yaml");
      assertThat(files.text().text()).isEqualTo("job");
      assertThat(files.local("known.csv")).hasContent("known");
      assertThat(files.local("sim.py")).hasContent("sim");
      assertThat(files.local("python3")).doesNotExist();
      assertThatThrownBy(() -> files.local("gone.py"))
          .hasMessageContaining("gone.py cannot be read from 127.0.0.1")
          .hasMessageNotContaining("secret");
    } finally {
      server.stop(0);
    }
  }
}
