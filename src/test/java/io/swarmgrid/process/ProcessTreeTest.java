package io.swarmgrid.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
@Execution(CONCURRENT)
class ProcessTreeTest {
  /** Like a container's client, it needs a moment after SIGTERM, and says what it is doing. */
  private static final String CLIENT =
      "trap 'echo 1 2; echo stopping >&2; sleep 0.1; echo stopping >&2; echo once >> cleaned; exit'"
          + " TERM; echo ready; while :; do sleep 0.05; done";

  @TempDir Path folder;

  private Pipes started(String script) throws IOException {
    Files.writeString(folder.resolve("client"), CLIENT);
    Command command =
        new Command(
            List.of("sh", "-c", script),
            folder.toString(),
            new TreeMap<>(),
            new TreeMap<>(),
            false);
    Pipes process = Pipes.start(new Pipes.Role("evaluator", 100), command, Map.of());
    assertThat(process.await(System.nanoTime() + TimeUnit.SECONDS.toNanos(30), false))
        .isEqualTo("ready");
    return process;
  }

  @Test
  void aWrappersChildCleansUpOnceThoughTheRunIsInterrupted() throws IOException {
    try (Pipes process = started("sh client; touch carried-on")) {
      Thread.currentThread().interrupt();
      process.kill("hung");
      assertThat(Thread.interrupted()).isTrue();
      assertThat(folder.resolve("cleaned")).hasContent("once");
    }
    assertThat(folder.resolve("carried-on")).doesNotExist();
  }

  @Test
  void whatAProcessPrintsOnItsWayOutIsNoAnswer() throws IOException {
    Pipes process = started("exec sh client");
    process.close();
    assertThat(folder.resolve("cleaned")).hasContent("once");
    assertThatThrownBy(() -> process.await(System.nanoTime(), false))
        .hasMessage("the evaluator was stopped");
  }

  @Test
  void oneThatIgnoresSigtermIsKilled() throws Exception {
    try (Pipes process = started("trap '' TERM; echo ready; sleep 100")) {
      process.kill("hung");
      assertThat(process.tree().parent().waitFor()).isEqualTo(128 + 9);
    }
  }
}
