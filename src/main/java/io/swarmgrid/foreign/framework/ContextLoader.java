package io.swarmgrid.foreign.framework;

import java.util.function.Supplier;

/**
 * Frameworks find their providers and define their proxies through the thread's class loader. On an
 * executor that has the job's jars, but where a job is read it does not.
 */
final class ContextLoader {
  private ContextLoader() {}

  /** Does some work with another loader as this thread's. */
  static <T> T with(ClassLoader loader, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
