package io.swarmgrid.runner;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A broadcast value that travels by Java's serialisation. Spark's Kryo cannot serialise records,
 * and a context that someone else started has no {@link Registrator} to tell it so.
 */
record Shared<T>(Broadcast<Box<T>> broadcast) implements Serializable {
  @DefaultSerializer(JavaSerializer.class)
  record Box<T>(T value) implements Serializable {}

  static <T> Shared<T> of(JavaSparkContext spark, T value) {
    return new Shared<>(spark.broadcast(new Box<>(value)));
  }

  T value() {
    return broadcast.value().value();
  }
}
