package dev.crest.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointsTest {
  private static final Checkpoints.Saved WORK = new Checkpoints.Saved(3, 1.5, new byte[] {7, 8});

  @TempDir Path dir;

  private Output output() {
    return Output.open(Folder.at(dir.toString()), Kind.RUN, new JsonObject(), Set.of(), note -> {});
  }

  @Test
  void workKeepsThePlanThatBeganIt() throws IOException {
    try (Output output = output()) {
      assertThat(output.checkpoints("work", 5).plan()).isEqualTo(5);
      output.checkpoints("work", 2).save(10, WORK);
      Checkpoints later = output.checkpoints("work", 5);
      assertThat(later.load(10, note -> {})).usingRecursiveComparison().isEqualTo(WORK);
      later.save(10, new Checkpoints.Saved(4, 2, new byte[0]));
      assertThat(output.checkpoints("work", 5).plan()).isEqualTo(2);
    }
  }

  @Test
  void aPlanOfANewerCrestIsRefusedAndKept() throws IOException {
    try (Output output = output()) {
      output.checkpoints("work", 2).save(10, WORK);
      assertThatThrownBy(() -> output.checkpoints("work"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("plan 2 of a newer Crest");
      assertThat(output.checkpoints("work", 2).load(10, note -> {}).shards()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1/run-unfinished", "checkpoints-2/run-unfinished"})
  void storedCheckpointsWithAndWithoutANameArePlan1(String fixture) throws IOException {
    Path stored = Path.of("src/test/resources", fixture);
    assertThat(Results.files(stored)).isNotEmpty();
    for (String name : Results.files(stored)) {
      assertThat(
              CheckpointFile.parse(Files.readAllBytes(stored.resolve(name)), name)
                  .orElseThrow()
                  .plan())
          .isEqualTo(1);
    }
  }
}
