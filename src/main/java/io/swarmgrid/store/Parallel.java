package io.swarmgrid.store;

import io.swarmgrid.process.Daemons;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Makes calls to a file system side by side, since on an object store each waits for the network.
 */
public final class Parallel {
  private static final int MAX_THREADS = 32;

  private Parallel() {}

  /** A call that gives a value. */
  public interface Call<T, R> {
    R apply(T item) throws IOException;
  }

  /** A call that gives none. */
  public interface Action<T> {
    void apply(T item) throws IOException;
  }

  /** Makes a call for each item. */
  public static <T> void forEach(Collection<T> items, Action<T> action) throws IOException {
    var unused =
        map(
            items,
            item -> {
              action.apply(item);
              return true;
            });
  }

  /**
   * Returns the calls' values in order, or the first failure. Either way no call is still running.
   */
  public static <T, R> List<R> map(Collection<T> items, Call<T, R> call) throws IOException {
    if (items.size() < 2) {
      return items.isEmpty() ? List.of() : List.of(call.apply(items.iterator().next()));
    }
    ExecutorService threads = threads(Math.min(items.size(), MAX_THREADS));
    try {
      List<R> values = new ArrayList<>();
      for (Future<R> each :
          threads.invokeAll(
              items.stream().<Callable<R>>map(item -> () -> call.apply(item)).toList())) {
        values.add(valueOf(each));
      }
      return values;
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      threads.shutdown();
    }
  }

  /** Returns a pool whose threads do not keep the process alive. */
  public static ExecutorService threads(int count) {
    return Executors.newFixedThreadPool(count, Daemons.named("files"));
  }

  /** Lets a pool end the calls that it has, so that none outlasts the lock that it relies on. */
  public static void finish(ExecutorService threads) throws IOException {
    threads.shutdown();
    try {
      var unused = threads.awaitTermination(1, TimeUnit.DAYS);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** Waits for a call, and throws what it threw. */
  public static <R> R valueOf(Future<R> call) throws IOException {
    try {
      return call.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException io ? io : new IOException(e.getCause());
    }
  }

  static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted while waiting for the file system");
  }
}
