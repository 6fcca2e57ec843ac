package io.swarmgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;

class CorruptionCheckTest {
  @Test
  void aFailedChecksumPointsToRepairEvenIfSparkNamesNoFile() {
    Exception failure =
        new SparkException(
            "Job aborted", new ParquetDecodingException("CRC checksum verification failed"));
    assertThat(CorruptionCheck.explain(failure, Configuration::new).orElseThrow())
        .hasMessageContaining("swarmgrid repair");
    assertThat(CorruptionCheck.explain(new SparkException("Job aborted"), Configuration::new))
        .isEmpty();
  }
}
