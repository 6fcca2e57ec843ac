package io.swarmgrid.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmgrid.Fixtures;
import io.swarmgrid.Heavy;
import io.swarmgrid.SharedSpark;
import io.swarmgrid.report.Report;
import io.swarmgrid.runner.Progress;
import io.swarmgrid.runner.SparkSessions;
import io.swarmgrid.store.StoreWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudySessionTest {
  @Heavy
  @Test
  void theReportOutlastsTheLossOfItsCachedViews(@TempDir Path folder) throws IOException {
    SparkSession spark = SharedSpark.session();
    try (StoreWriter writer = StoreWriter.open(SharedSpark.store(folder))) {
      StudySession study = new StudySession(spark, writer, Progress.SILENT);
      study.run(
          Fixtures.job("{seeds: 2, evaluations: 200, algorithms: [smpso, nsga2], problems: zdt1}"));
      StudyResults results = study.results();
      SparkSessions.context(spark).getPersistentRDDs().values().forEach(rdd -> rdd.unpersist(true));
      assertThatThrownBy(() -> results.views().query("SELECT * FROM comparisons").collectAsList())
          .hasMessageContaining("Checkpoint block");

      results.writeReport(writer);
      assertThat(folder.resolve(Report.PAGE)).content().contains("nsga2");
    }
  }
}
