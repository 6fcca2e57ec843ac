package io.swarmgrid.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmgrid.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkSettingsTest {
  private static final String JOB =
      "{algorithms: smpso, problems: zdt1, seeds: 2, evaluations: 200}";

  private final Properties before = (Properties) System.getProperties().clone();

  @AfterEach
  void forgetTheProperties() {
    System.setProperties(before);
  }

  /** Spark runs floor(cores / spark.task.cpus) tasks at once, in exact decimals. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "local[2] | task.cpus=0.5 | 4 | 4",
        "local[3,2] | task.cpus=0.1 | 30 | 30",
        "local[4] | task.cpus=1.5 | 2 | 4",
        "local | task.cpus=1e-9 | 10000 | 10000",
        "local[2] | executor.cores=8;cores.max=many | 2 | 2",
        "yarn | executor.instances= 50;executor.cores=4 ;task.cpus=2 | 100 | 4",
        "yarn | executor.instances=50;executor.cores=${env:CORES} | 50 | 1",
        "yarn | dynamicAllocation.maxExecutors=900 | 16 | 1",
        "yarn | dynamicAllocation.maxExecutors=900;dynamicAllocation.enabled=true | 900 | 1",
        "spark://localhost:7077 | cores.max=24;executor.cores=3;task.cpus=0.25 | 96 | 12"
      })
  void coresAreCountedAsSparkSharesThem(String master, String settings, int tasks, int workers) {
    SparkConf conf = new SparkConf(false).setMaster(master);
    for (String setting : settings.split(";", -1)) {
      String[] pair = setting.split("=", -1);
      conf.set("spark." + pair[0], pair[1]);
    }
    Cores cores = Cores.of(conf, 16);
    assertThat(cores.tasks()).isEqualTo(tasks);
    assertThat(new CoreSemaphore(cores).warning(workers, true)).isEmpty();
    assertThat(new CoreSemaphore(cores).warning(workers + 1, true)).isPresent();
  }

  @Test
  void aSiteThatPrefersConnectAndHalfCoresCanRunAJob(@TempDir Path folder) throws IOException {
    System.setProperty("spark.api.mode", "connect");
    System.setProperty("spark.remote", "sc://127.0.0.1:1/;token=secret");
    System.setProperty("spark.task.cpus", "0.5");
    Cli run = Cli.run(folder.resolve("results"), JOB).succeeded();
    assertThat(run.out()).contains("2 runs executed");
    assertThat(run.err()).contains("executed on this machine").doesNotContain("secret");
  }

  @ParameterizedTest
  @CsvSource({"spark.task.cpus, half", "spark.swarmgrid.cutOffSeconds, soon"})
  void aWrongSettingIsNamed(String key, String value, @TempDir Path folder) throws IOException {
    System.setProperty(key, value);
    assertThat(Cli.run(folder.resolve("results"), JOB).exited(2).err()).contains(key, value);
  }
}
