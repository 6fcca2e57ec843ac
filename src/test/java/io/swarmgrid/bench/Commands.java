package io.swarmgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;

/** Runs other programs. */
final class Commands {
  private Commands() {}

  /** What a command printed, and how long it took. */
  record Done(String output, double seconds) {}

  static Done run(Object... command) {
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(output);
      }
      return new Done(output, (System.nanoTime() - start) / 1e9);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
