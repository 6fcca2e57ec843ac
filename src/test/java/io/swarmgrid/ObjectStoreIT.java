package io.swarmgrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged jar on s3a://, against an S3 server on loopback. It keeps its objects in memory,
 * since its store of files would take a folder's marker for an object.
 */
@Heavy
class ObjectStoreIT {
  private static final String JOB =
      "{name: s3, seeds: %s, evaluations: 60, plugins: submitted.jar, scoring: {indicators: hv},"
          + " algorithms: [smpso, {name: io.swarmgrid.Submitted$Stalling, label: mine}], problems:"
          + " [zdt1, {name: own, command: [sh, sim.sh], bounds: [[0, 1]], objectives: 2, journal:"
          + " true}]}";

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  @TempDir Path folder;

  private Child server(int port) throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve("s3proxy.conf"),
            """
            s3proxy.endpoint=http://127.0.0.1:%s
            s3proxy.authorization=none
            s3proxy.ignore-unknown-headers=true
            jclouds.provider=transient
            jclouds.identity=local
            jclouds.credential=local
            """
                .formatted(port));
    return Child.start(
        folder,
        Map.of(),
        Child.jdk("java"),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        Files.readString(SparkHome.fetched("s3proxy")).strip(),
        "org.gaul.s3proxy.Main",
        "--properties",
        settings);
  }

  /**
   * With the endpoint, the region and the credentials all given, the client looks for none of them.
   */
  private SparkHome spark(int port) throws IOException {
    return new SparkHome(
            folder.resolve("spark"),
            "2.13",
            Path.of("target/spark.classpath"),
            SparkHome.fetched("s3a"))
        .with("AWS_EC2_METADATA_DISABLED", true)
        .withDefaults(
            """
            spark.master=local[64]
            spark.hadoop.fs.s3a.endpoint=http://127.0.0.1:%s
            spark.hadoop.fs.s3a.endpoint.region=us-east-1
            spark.hadoop.fs.s3a.path.style.access=true
            spark.hadoop.fs.s3a.connection.ssl.enabled=false
            spark.hadoop.fs.s3a.aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider
            spark.hadoop.fs.s3a.access.key=tester
            spark.hadoop.fs.s3a.secret.key=not-a-secret
            """
                .formatted(port));
  }

  private static String ask(int port, String method, String path) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  @Test
  void aStudyIsReadFromABucketKilledResumedQueriedAndChecked() throws Exception {
    Path in = Files.createDirectories(folder.resolve("in"));

    Path jar = Submitted.jar(in);
    Files.writeString(in.resolve("sim.sh"), "while read a; do echo $a -$a; done");
    Files.writeString(in.resolve("job.yaml"), JOB.formatted(25));
    Packaged.run(in, "run", "job.yaml", "--out", folder.resolve("embedded"), "--no-report")
        .succeeded();

    int port = Loopback.freePort();
    SparkHome spark = spark(port);
    Path results = folder.resolve("fetched");
    try (Child server = server(port)) {
      server.await(() -> Loopback.isListening(port));
      ask(port, "PUT", "study");
      try (Child driver =
          spark.submit(
              List.of(
                  "--jars",
                  jar,
                  "--class",
                  Submitted.class.getName(),
                  "--conf",
                  Submitted.STALL + "=true"),
              Submitted.COPY,
              in.toUri(),
              "s3a://study/in",
              Submitted.THEN,
              "run",
              "s3a://study/in/job.yaml",
              "--out",
              "s3a://study/out")) {
        driver.await(
            () -> ask(port, "GET", "study?prefix=out/runs/").split("<Key>", -1).length > 30);
      }
      String out =
          spark
              .submit(
                  List.of("--jars", jar, "--class", Submitted.class.getName()),
                  "run",
                  "s3a://study/in/job.yaml",
                  "--out",
                  "s3a://study/out",
                  Submitted.THEN,
                  "sql",
                  "s3a://study/out",
                  "SELECT concat('rows=', count(*), '+', (SELECT count(*) FROM evaluations)) FROM"
                      + " results",
                  Submitted.THEN,
                  "repair",
                  "s3a://study/out",
                  Submitted.THEN,
                  Submitted.COPY,
                  "s3a://study/out",
                  results.toUri())
              .ended(0)
              .out();
      assertThat(out)
          .containsPattern("runs? executed, [3-9]\\d already stored")
          .contains(
              "Report:  s3a://study/out/report/index.html", "rows=100+3000", "No file is damaged");
    }
    assertThat(Duck.bits(results)).isEqualTo(Duck.bits(folder.resolve("embedded")));
    assertThat(results.resolve("report/index.html")).exists();
  }
}
