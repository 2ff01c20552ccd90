package dev.crest.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.InputException;
import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands in a caller's session. */
class CrestTest {
  @TempDir Path dir;

  private Crest.Outcome execute(String words) throws InterruptedException {
    return Crest.execute(
        SharedSpark.session(),
        Stream.concat(Stream.of(words.split(" ", -1)), Stream.of("--out", dir.toString()))
            .toArray(String[]::new));
  }

  @Test
  void aStudyRunsAndTheSessionReadsIt() throws InterruptedException {
    Crest.Outcome outcome = execute("run --family davis-jedwab -m 3");
    assertThat(outcome.claimsHold()).isTrue();
    assertThat(outcome.printed()).containsPattern("exhaustive +768");
    assertThat(
            SharedSpark.session()
                .read()
                .parquet(dir + "/summary")
                .select("members")
                .head()
                .getLong(0))
        .isEqualTo(768);
  }

  @Test
  void aFalseClaimIsNoException() throws InterruptedException {
    assertThat(
            execute("run --define src/test/resources/definitions.conf --family broken -m 3")
                .claimsHold())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "run --family davis-jedwab -m 99;-m: ",
        "run --famly uncoded;unknown option '--famly'",
        "encode;unknown command 'encode'",
        "export --family jiang-16qam -m 9;this export would"
      })
  void badInputIsThrownWithItsMessage(String words, String message) {
    assertThatThrownBy(() -> execute(words))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anInterruptEndsTheCommandAndFreesItsFolder() throws Exception {
    FutureTask<Crest.Outcome> endless =
        new FutureTask<>(
            () -> execute("run --family uncoded -m 4 --samples 1e13 --checkpoint-seconds 0.01"));
    Thread thread = new Thread(endless);
    thread.start();
    while (!endless.isDone() && !hasCheckpoint()) {
      Thread.sleep(20);
    }
    thread.interrupt();
    assertThatThrownBy(() -> endless.get(1, TimeUnit.MINUTES))
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(Results.files(dir)).isNotEmpty().allMatch(name -> name.contains("curve-0-"));
  }

  private boolean hasCheckpoint() {
    File[] studies = dir.resolve("_crest").toFile().listFiles(File::isDirectory);
    return studies != null && Stream.of(studies).anyMatch(study -> study.list().length > 0);
  }
}
