package io.swarmgrid.process;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep the process alive. */
public final class Daemons {
  private Daemons() {}

  /** Returns a factory of such threads, which a stack dump names by their job. */
  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "swarmgrid-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }
}
