package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Fixtures;
import io.swarmgrid.job.Grid;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

class SharedTest {
  @Test
  void aGridPassesThroughAKryoThatHasNoRegistrator() {
    Grid grid = new Grid(Fixtures.job("{algorithms: smpso, problems: zdt1}"), List.of());
    SerializerInstance kryo = new KryoSerializer(new SparkConf(false)).newInstance();
    ClassTag<Shared.Box<Grid>> type = ClassTag$.MODULE$.apply(Shared.Box.class);
    Grid copy = kryo.deserialize(kryo.serialize(new Shared.Box<>(grid), type), type).value();
    assertThat(copy.cell(3).runId()).isEqualTo(grid.cell(3).runId());
  }
}
