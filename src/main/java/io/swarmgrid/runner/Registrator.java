package io.swarmgrid.runner;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.swarmgrid.job.Grid;
import io.swarmgrid.job.run.Scorer;
import io.swarmgrid.store.Staging;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers every class that Swarmgrid's work sends through Kryo. */
public final class Registrator implements KryoRegistrator {
  /** Spark's own, which some versions send without registering. */
  private static final List<String> SPARK_CLASSES =
      List.of(
          "org.apache.spark.sql.catalyst.InternalRow",
          "[Lorg.apache.spark.sql.catalyst.InternalRow;",
          "org.apache.spark.sql.catalyst.expressions.UnsafeRow",
          "org.apache.spark.sql.catalyst.expressions.GenericInternalRow",
          "org.apache.spark.sql.execution.joins.UnsafeHashedRelation",
          "org.apache.spark.sql.execution.joins.LongHashedRelation",
          "org.apache.spark.sql.execution.joins.LongToUnsafeRowMap",
          "org.apache.spark.sql.execution.joins.EmptyHashedRelation$",
          "org.apache.spark.sql.execution.columnar.DefaultCachedBatch",
          "org.apache.spark.sql.execution.datasources.WriteTaskResult",
          "org.apache.spark.sql.execution.datasources.ExecutedWriteSummary",
          "org.apache.spark.sql.execution.datasources.BasicWriteTaskStats",
          "org.apache.spark.internal.io.FileCommitProtocol$TaskCommitMessage",
          "org.apache.spark.unsafe.types.UTF8String",
          "org.apache.spark.util.io.ChunkedByteBuffer",
          "[Lorg.apache.spark.util.io.ChunkedByteBuffer;",
          "scala.reflect.ClassTag$GenericClassTag",
          "scala.reflect.ManifestFactory$ObjectManifest");

  @Override
  public void registerClasses(Kryo kryo) {
    // Broadcast once and made of records, which Spark's Kryo 4 cannot take apart.
    for (Class<?> type : List.of(Grid.class, Scorer.class, Staging.class)) {
      kryo.register(type, new JavaSerializer());
    }
    for (Class<?> type :
        List.of(
            PendingRun.class,
            PendingScores.class,
            StoredFronts.class,
            Receipt.class,
            Receipt[].class,
            long[].class,
            long[][].class,
            double[].class,
            double[][].class,
            double[][][].class,
            byte[][].class,
            String[].class,
            Object[].class,
            Object.class,
            Class.class)) {
      kryo.register(type);
    }
    for (String name : SPARK_CLASSES) {
      try {
        kryo.register(Class.forName(name, false, Registrator.class.getClassLoader()));
      } catch (ClassNotFoundException e) {
        // This version of Spark has no such class, and so never sends it.
      }
    }
  }
}
