package io.swarmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import io.swarmgrid.runner.SparkScope;
import io.swarmgrid.runner.SparkSessions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuestSessionTest {
  @Test
  void commandsLeaveTheHostsSessionAsItWas(@TempDir Path folder) throws IOException {
    try (SparkScope scope = SparkScope.open("host", "local[2]")) {
      SparkSession host = scope.spark();
      JavaSparkContext context = SparkSessions.context(host);
      host.range(7).localCheckpoint().createOrReplaceTempView("runs");
      Set<Integer> cached = Set.copyOf(context.getPersistentRDDs().keySet());

      Path results = folder.resolve("results");
      Cli.run(results, "{seeds: 2, evaluations: 200, algorithms: smpso, problems: zdt1}")
          .succeeded();
      assertThat(Cli.sql(results, "SELECT count(*), '${env:HOME}' FROM runs"))
          .containsExactly("2,${env:HOME}");

      assertThat(host.table("runs").count()).isEqualTo(7);
      assertThat(host.catalog().tableExists("scores")).isFalse();
      assertThat(context.getPersistentRDDs().keySet()).isSubsetOf(cached);
    }
  }
}
