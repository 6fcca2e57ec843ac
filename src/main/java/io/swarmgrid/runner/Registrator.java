package io.swarmgrid.runner;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.swarmgrid.job.Grid;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Staging;
import io.swarmgrid.store.Table;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers Swarmgrid's own classes with Kryo. One that is missed only costs its name's bytes. */
public final class Registrator implements KryoRegistrator {

  @Override
  public void registerClasses(Kryo kryo) {
    // These hold records, which the Kryo in Spark 3.5 cannot serialise. Each is sent only once.
    for (Class<?> type : List.of(Grid.class, Scorer.class, Staging.class)) {
      kryo.register(type, new JavaSerializer());
    }
    for (Class<?> type :
        List.of(
            PendingRun.class,
            PendingScores.class,
            Scorer.Fronts.class,
            BatchResult.class,
            BatchResult[].class,
            long[].class,
            long[][].class,
            double[].class,
            double[][].class,
            double[][][].class,
            Table.class)) {
      kryo.register(type);
    }
  }
}
