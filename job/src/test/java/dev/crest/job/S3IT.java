package dev.crest.job;

import static dev.crest.job.Clusters.EXPORT;
import static dev.crest.job.Clusters.LONG;
import static dev.crest.job.Clusters.SPARK_3_OR_ALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.tables.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hadoop's S3 connector, against the mock server of moto on loopback. */
@Tag("cluster")
class S3IT {
  @TempDir Path dir;
  private String address;
  private Launch server;

  @BeforeEach
  void start() throws Exception {
    address = Clusters.freeAddress();
    server =
        new Launch(
            dir,
            Map.of("AWS_EC2_METADATA_DISABLED", "true"),
            Clusters.service("moto-5.2.7/bin/moto_server"),
            List.of("-H", "127.0.0.1", "-p", address.substring(address.indexOf(':') + 1)));
    server.await("the mock", () -> server.output().contains("Running on"));
    request("PUT", "");
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** The mock asks for a signature, and does not check it. */
  private byte[] request(String method, String path) throws Exception {
    String signature = "AWS4-HMAC-SHA256 Credential=key/20260101/us-east-1/s3/aws4_request";
    return Http.send(method, address + "/bucket" + path, "Authorization", signature);
  }

  private List<String> keys(String prefix) throws Exception {
    return Pattern.compile("<Key>([^<]*[^/<])</Key>")
        .matcher(new String(request("GET", "?prefix=" + prefix), UTF_8))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private Path download(String folder) throws Exception {
    for (String key : keys(folder + "/")) {
      Files.createDirectories(dir.resolve(key).getParent());
      Files.write(dir.resolve(key), request("GET", "/" + key));
    }
    return dir.resolve(folder);
  }

  /** The keys come from the environment, which only Spark's own settings bring to Hadoop. */
  private Launch submit(Path spark, Object... words) throws Exception {
    String connector = Clusters.service("hadoop-aws-" + Clusters.hadoopOf(spark)) + "/*";
    return new Launch(
        dir,
        Map.of(
            "SPARK_HOME",
            spark.toString(),
            "JAVA_TOOL_OPTIONS",
            Clusters.LIGHT,
            "AWS_EC2_METADATA_DISABLED",
            "true",
            "AWS_ACCESS_KEY_ID",
            "key",
            "AWS_SECRET_ACCESS_KEY",
            "secret"),
        Launch.SUBMIT,
        List.of("--driver-class-path", connector),
        Clusters.conf(
            "spark.executor.extraClassPath=" + connector,
            "spark.hadoop.fs.s3a.endpoint=http://" + address,
            "spark.hadoop.fs.s3a.endpoint.region=us-east-1",
            "spark.hadoop.fs.s3a.path.style.access=true",
            "spark.hadoop.fs.s3a.aws.credentials.provider="
                + "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider"),
        List.of(words));
  }

  @Test
  void aKilledRunResumes() throws Exception {
    Path spark = Clusters.spark4();
    try (Launch run = submit(spark, "--master", "local[1]", LONG, "s3a://bucket/out")) {
      run.await("a checkpoint", () -> keys("out/").toString().contains("/curve-0-"));
    }
    assertThat(keys("out/")).doesNotContain("out/manifest.json");
    try (Launch run = submit(spark, LONG, "s3a://bucket/out")) {
      assertThat(run.finish(0)).contains("resumed");
    }
    assertThat(Results.tables(download("out"))).isEqualTo(Clusters.undisturbed(dir));
    assertThat(keys("out/_crest")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(SPARK_3_OR_ALL)
  void executorsWriteAnExportWhosePartsMoveOnce(Path spark) throws Exception {
    try (Launch run =
        submit(spark, "--master", "local-cluster[1,2,1024]", EXPORT, "s3a://bucket/book")) {
      run.finish(0);
    }
    assertThat(server.output().lines().filter(line -> line.matches(".*PUT .*/part-.*")))
        .hasSameSizeAs(keys("book/members/"))
        .hasSizeGreaterThan(1);
    assertThat(Results.read(Tables.MEMBERS, download("book"))).hasSize(768);
    try (Launch run = submit(spark, "analyze", "s3a://bucket/book")) {
      assertThat(run.finish(0)).containsPattern("\n *768 ");
    }
  }
}
