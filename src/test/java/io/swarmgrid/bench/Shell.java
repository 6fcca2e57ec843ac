package io.swarmgrid.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** A running shell, which is asked one query at a time through a pipe. */
final class Shell implements Closeable {
  private final Process process;
  private final PrintWriter questions;
  private final BufferedReader answers;

  Shell(Path results) throws IOException {
    process =
        new ProcessBuilder("bin/swarmgrid", "shell", results.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    questions = new PrintWriter(process.outputWriter(UTF_8), true);
    answers = process.inputReader(UTF_8);
  }

  /** Returns a query's table, which an empty line ends. */
  Commands.Done ask(String query) {
    long start = System.nanoTime();
    questions.println(query + ";");
    String table =
        answers
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    return new Commands.Done(table, (System.nanoTime() - start) / 1e9);
  }

  @Override
  public void close() {
    questions.close();
    process.onExit().join();
  }
}
