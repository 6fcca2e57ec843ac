package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real process, with its output in files. Closing it kills it and all that it started. */
public final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(8);

  private final Process process;
  private final Path out;
  private final Path err;

  private Child(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    out = Files.createTempFile("swarmgrid-test", ".out");
    err = Files.createTempFile("swarmgrid-test", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Starts a command, whose lists are spread into it. */
  public static Child start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    return new Child(
        folder,
        environment,
        Arrays.stream(command)
            .flatMap(word -> word instanceof List<?> words ? words.stream() : Stream.of(word))
            .map(String::valueOf)
            .toList());
  }

  public static Cli run(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    try (Child child = start(folder, environment, command)) {
      return child.finish();
    }
  }

  /** Returns a program of the JDK that runs the tests. */
  public static String jdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program).toString();
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  public Cli finish() throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
        .as("it ends: " + Files.readString(err))
        .isTrue();
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Waits for an exit status, and closes this. */
  public Cli ended(int status) throws Exception {
    try (Child unused = this) {
      Cli result = finish();
      assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
      return result;
    }
  }

  /**
   * Waits, while the process lives, until something holds. A costly question is asked less often.
   */
  public void await(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    for (long asked = start; !condition.call(); asked = System.nanoTime()) {
      long cost = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - asked);
      assertThat(process.isAlive() && System.nanoTime() - start < PATIENCE.toNanos())
          .as(() -> "waiting on " + log())
          .isTrue();
      Thread.sleep(Math.min(10 + 10 * cost, 200));
    }
  }

  public String log() {
    try {
      return Files.readString(out) + Files.readString(err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> family = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    family.forEach(ProcessHandle::destroyForcibly);
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }
}
