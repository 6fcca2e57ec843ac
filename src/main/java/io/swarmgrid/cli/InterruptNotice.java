package io.swarmgrid.cli;

import java.io.PrintWriter;

/** Says, if the process is interrupted while this is open, that nothing finished is lost. */
final class InterruptNotice implements AutoCloseable {
  private final Thread hook;

  InterruptNotice(PrintWriter err) {
    hook =
        new Thread(
            () ->
                err.printf(
                    "%nInterrupted. The finished runs and the journalled evaluations are stored,"
                        + " and the same command does the rest.%n"));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(hook);
  }
}
