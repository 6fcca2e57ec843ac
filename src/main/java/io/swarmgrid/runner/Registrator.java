package io.swarmgrid.runner;

import com.esotericsoftware.kryo.Kryo;
import io.swarmgrid.run.Scorer;
import io.swarmgrid.store.Table;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers Swarmgrid's own classes with Kryo. One that is missed only costs its name's bytes. */
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    for (Class<?> type :
        List.of(
            Shared.Box.class,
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
