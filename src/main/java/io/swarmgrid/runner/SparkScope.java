package io.swarmgrid.runner;

import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A Spark session for one piece of work, which leaves the JVM as it found it. It is opened and
 * closed by one thread.
 */
public record SparkScope(SparkSession spark, Runnable release) implements AutoCloseable {
  /** The local property that Spark records as the origin of each RDD and job. */
  private static final String CALL_SITE = "callSite.short";

  /** Joins the JVM's Spark, whose master then holds, or else starts one and later stops it. */
  public static SparkScope open(String name, @Nullable String master) throws IOException {
    Optional<SparkSession> host =
        Stream.of(SparkSession.getActiveSession(), SparkSession.getDefaultSession())
            .filter(session -> session.isDefined() && !session.get().sparkContext().isStopped())
            .map(session -> session.get())
            .findFirst();
    if (host.isPresent()) {
      return guestOf(host.get(), name);
    }
    SparkSession own = SparkSessions.start(name, master);
    return new SparkScope(own, own::stop);
  }

  /**
   * Works beside someone else's session, with separate views, functions and SQL settings. The host
   * may cache RDDs of its own meanwhile, so those to release are told apart by their call site.
   */
  public static SparkScope guestOf(SparkSession host, String name) {
    JavaSparkContext context = SparkSessions.context(host);
    String hostsSite = context.getLocalProperty(CALL_SITE);
    String site = "swarmgrid " + name + " " + UUID.randomUUID();
    SparkSession own = SparkSessions.beside(host);
    context.setLocalProperty(CALL_SITE, site);
    return new SparkScope(
        own,
        () -> {
          context.setLocalProperty(CALL_SITE, hostsSite);
          for (JavaRDD<?> rdd : context.getPersistentRDDs().values()) {
            if (rdd.toString().endsWith(site)) {
              // The RDD's own method would put a warning into the host's log.
              context.sc().unpersistRDD(rdd.id(), false);
            }
          }
        });
  }

  @Override
  public void close() {
    release.run();
  }
}
