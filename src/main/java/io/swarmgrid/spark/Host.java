package io.swarmgrid.spark;

import io.swarmgrid.analysis.QuerySettings;
import io.swarmgrid.analysis.Views;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.Storage;
import io.swarmgrid.store.Store;
import io.swarmgrid.text.InputException;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/** What is taken from the caller's session. Nothing is put into it. */
final class Host {
  private Host() {}

  /** Returns the session's settings for file systems. */
  static Configuration hadoop(SparkSession spark) {
    if (spark.getClass().getName().contains(".connect.")) {
      throw new InputException(
          "a session of Spark Connect cannot run or open a study. Use a classic session, or query"
              + " the results through a catalog on the server; see docs/spark.md.");
    }
    return spark.sessionState().newHadoopConf();
  }

  /** Refuses a Spark that has a setting which Swarmgrid overrides in its own. */
  static void checkForRuns(SparkSession spark) {
    SparkConf conf = spark.sparkContext().getConf();
    if (conf.get("spark.serializer", "").contains("Kryo")
        && conf.getBoolean("spark.kryo.registrationRequired", false)) {
      throw new InputException(
          "this Spark has spark.kryo.registrationRequired=true, but a job makes it send classes of"
              + " its own that nobody has registered. Start the session without that setting.");
    }
  }

  /** Opens a folder as it is now, and refuses it if a file is visibly damaged. */
  static Store store(Storage folder) throws IOException {
    return Store.openExisting(folder).checkFiles();
  }

  /** Returns a folder's views, in a session of their own. */
  static Views views(SparkSession spark, Storage folder) throws IOException {
    return new Views(SparkSessions.beside(spark), store(folder), QuerySettings.CONFIGURED);
  }
}
