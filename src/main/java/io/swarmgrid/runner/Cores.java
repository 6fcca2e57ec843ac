package io.swarmgrid.runner;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The cores that Spark has, as far as its settings tell.
 *
 * @param inAll those to plan for; executors may still be joining
 * @param perExecutor 0 if Spark does not say
 * @param perTask from Spark 4.3 on, this may be a fraction
 */
record Cores(int inAll, int perExecutor, BigDecimal perTask) implements Serializable {
  private static final int MOST = 10_000;
  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\*|\\d+).*)?");

  static Cores of(JavaSparkContext spark) {
    return of(spark.getConf(), spark.defaultParallelism());
  }

  static Cores of(SparkConf conf, int parallelism) {
    BigDecimal perTask = number(conf, "spark.task.cpus", 1);
    String master = conf.get("spark.master");
    Matcher local = LOCAL.matcher(master);
    if (local.matches()) {
      String threads = Objects.requireNonNullElse(local.group(1), "1");
      int all =
          threads.equals("*")
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(threads);
      return new Cores(all, all, perTask);
    }
    int each =
        number(conf, "spark.executor.cores", master.matches("yarn|k8s.*") ? 1 : 0).intValue();
    long executors =
        Math.max(
            number(conf, "spark.executor.instances", 0).longValue(),
            conf.get("spark.dynamicAllocation.enabled", "").strip().equalsIgnoreCase("true")
                ? number(conf, "spark.dynamicAllocation.maxExecutors", 0).longValue()
                : 0);
    long asked =
        Math.max(number(conf, "spark.cores.max", 0).longValue(), executors * Math.max(1, each));
    return new Cores((int) Math.max(parallelism, Math.min(asked, MOST)), each, perTask);
  }

  /**
   * Spark has accepted its settings, and takes more than numbers: it expands ${env:NAME}, and
   * ignores those of other cluster managers. They only guide our plans, so none is an error here.
   */
  private static BigDecimal number(SparkConf conf, String key, int otherwise) {
    try {
      return new BigDecimal(conf.get(key, "").strip());
    } catch (NumberFormatException e) {
      return BigDecimal.valueOf(otherwise);
    }
  }

  /** Returns how many tasks can go on at once. */
  int tasks() {
    return shares(inAll, perTask);
  }

  /** Returns how many workers fit on some cores. A worker takes a core, or less if a task does. */
  int workers(int cores) {
    return shares(cores, perTask.min(BigDecimal.ONE));
  }

  private static int shares(int cores, BigDecimal share) {
    double count = BigDecimal.valueOf(cores).divide(share, 0, RoundingMode.FLOOR).doubleValue();
    return (int) Math.max(1, Math.min(count, Math.max(cores, MOST)));
  }
}
