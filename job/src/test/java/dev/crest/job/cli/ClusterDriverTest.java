package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the client returns when the driver has left no exit status. */
class ClusterDriverTest {
  @TempDir Path dir;

  /** The result that is there may be an earlier one. */
  @ParameterizedTest
  @CsvSource({
    "yarn, spark.yarn.submit.waitAppCompletion",
    "spark://host:7077, spark.standalone.submit.waitAppCompletion",
    "k8s://https://host, spark.kubernetes.submission.waitAppCompletion"
  })
  void itFailsUnlessTheUserAskedNotToWait(String master, String setting) throws IOException {
    Path out = Results.copy(RunTest.FORMAT_1.resolve("run-finished"), dir);
    for (int submitted : new int[] {0, 52}) {
      assertThat(Cli.run("--collect", out, "id", submitted, master).expect(1).err())
          .contains("no exit status");
    }
    List<String> impatient = List.of(setting, "false");
    assertThat(
            Cli.with(impatient, () -> Cli.run("--collect", out, "id", 0, master)).expect(0).err())
        .contains("not to wait", setting);
    Cli.with(impatient, () -> Cli.run("--collect", out, "id", 1, master)).expect(1);
  }

  @Test
  void withoutAccessToTheStoreOnlyYarnIsBelieved() {
    assertThat(Cli.run("--collect nostore://bucket/out id 0 yarn").expect(0).err())
        .contains("cannot read it");
    Cli.run("--collect nostore://bucket/out id 1 yarn").expect(1);
    Cli.run("--collect nostore://bucket/out id 0 k8s://https://host").expect(1);
  }
}
