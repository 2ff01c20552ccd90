package dev.crest.job.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.crest.InputException;
import dev.crest.job.FaultyFileSystem;
import dev.crest.job.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  private static final Set<Kind> OVERWRITE = Set.of(Kind.values());

  @TempDir Path dir;

  private static JsonObject study(String name) {
    return Json.object(Map.of("title", name));
  }

  private Folder folder() {
    Configuration conf = new Configuration();
    conf.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    return Folder.at("faulty://" + dir, conf);
  }

  private Output open(String name, Set<Kind> replaceable) {
    return Output.open(folder(), Kind.RUN, study(name), replaceable, note -> {});
  }

  private static List<String> names(String study) {
    return List.of(
        "summary/part-00000.parquet",
        "ccdf/part-00000.parquet",
        study.equals("a") ? "plots/gap.svg" : "report.html");
  }

  private void publish(String name, Set<Kind> replaceable) throws IOException {
    try (Output output = open(name, replaceable)) {
      for (String file : names(name)) {
        output.stage().write(file, name.getBytes(UTF_8));
      }
      output.publish(new JsonObject(), () -> {});
    }
  }

  private boolean holds(String name) throws IOException {
    if (Output.finished(folder(), Kind.RUN, study(name)).isEmpty()) {
      return false;
    }
    for (String file : names(name)) {
      assertThat(dir.resolve(file)).hasContent(name);
    }
    return true;
  }

  @AfterEach
  void mend() {
    FaultyFileSystem.fails = change -> false;
  }

  @Test
  void overwriteRemovesOnlyWhatCrestWrote() throws IOException {
    Files.writeString(dir.resolve("notes.txt"), "mine");
    publish("a", Set.of());
    Files.writeString(dir.resolve("plots/mine.svg"), "mine");
    Files.writeString(dir.resolve("summary/README"), "mine");
    assertThatThrownBy(() -> publish("b", Set.of()))
        .hasMessageContaining("holds another result", "--overwrite");
    assertThat(holds("a")).isTrue();

    publish("b", OVERWRITE);

    assertThat(holds("b")).isTrue();
    assertThat(Results.files(dir))
        .containsExactly(
            "ccdf/part-00000.parquet",
            "manifest.json",
            "notes.txt",
            "plots/mine.svg",
            "report.html",
            "summary/README",
            "summary/part-00000.parquet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "manifest.json",
        "report.html",
        "summary",
        "plots",
        "plots/ccdf.png",
        "ccdf/mine.parquet",
        "ccdf/part-00000.parquet"
      })
  void aUsersFileInTheWayIsNeverReplaced(String name) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    Files.writeString(dir.resolve(name), "{}");
    assertThatThrownBy(() -> publish("a", OVERWRITE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds " + name + ", which Crest did not write");
    assertThat(Results.files(dir)).containsExactly(name);
    assertThat(dir.resolve("_crest")).doesNotExist();
  }

  /** From the k-th change on the disk refuses them all, which is how a crash looks from outside. */
  @Test
  void aStopAtAnyPointLeavesAWholeResultOrNone() throws IOException {
    int stops = 0;
    for (boolean stopped = true; stopped; stops++) {
      publish("a", OVERWRITE);
      AtomicInteger left = new AtomicInteger(stops);
      FaultyFileSystem.fails = change -> !change.contains("lease") && left.getAndDecrement() <= 0;
      try {
        publish("b", OVERWRITE);
        stopped = false;
      } catch (IOException | InputException e) {
        assertThat(e).hasMessageContaining("No space left");
      }
      mend();
      assertThat(holds("a") || holds("b")).isEqualTo(Files.exists(dir.resolve("manifest.json")));
      publish("b", OVERWRITE);
      assertThat(holds("b")).isTrue();
      assertThat(Results.files(dir)).hasSize(4);
    }
    assertThat(stops).isGreaterThan(15);
  }

  @Test
  void aResultWithADamagedTableIsNotFinished() throws IOException {
    publish("a", Set.of());
    Files.writeString(dir.resolve("ccdf/part-00000.parquet"), "");
    assertThat(holds("a")).isFalse();
    publish("a", Set.of());
    assertThat(holds("a")).isTrue();
  }

  @Test
  void aNewerFormatIsLeftAlone() throws IOException {
    publish("a", Set.of());
    Path manifest = dir.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"format_version\": 1", "\"format_version\": 2"));
    assertThatThrownBy(() -> publish("a", OVERWRITE)).hasMessageContaining("newer Crest");
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    try (Output first = open("a", Set.of())) {
      first.stage().write("report.html", new byte[1]);
      assertThatThrownBy(() -> open("a", OVERWRITE)).hasMessageContaining("in use by another run");
      first.publish(new JsonObject(), () -> {});
    }
    assertThat(Results.files(dir)).containsExactly("manifest.json", "report.html");
  }

  @Test
  void anotherMachinesLeaseHoldsWhileItChanges() throws IOException {
    Path lease = Files.createDirectories(dir.resolve("_crest")).resolve("lease-other");
    Files.writeString(lease, "elsewhere\n1\n1\n");
    assertThatThrownBy(
            () ->
                Output.open(
                    folder(),
                    Kind.RUN,
                    study("a"),
                    Set.of(),
                    note -> lease.toFile().setLastModified(System.currentTimeMillis() + 5000)))
        .hasMessageContaining("in use");
    lease.toFile().setLastModified(System.currentTimeMillis() - 60_000);
    publish("a", Set.of());
    assertThat(dir.resolve("_crest")).doesNotExist();
  }

  @Test
  void aRunThatLostItsLeaseDoesNotPublish() throws IOException {
    try (Output output = open("a", Set.of())) {
      Files.delete(dir.resolve(Results.files(dir).get(0)));
      assertThatThrownBy(() -> output.publish(new JsonObject(), () -> {}))
          .hasMessageContaining("taken over");
    }
    assertThat(dir.resolve("manifest.json")).doesNotExist();
  }

  @Test
  void unusablePlacesAreBadInput() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "");
    for (String place : List.of(file.toString(), file + "/below", "nosuch://bucket/x")) {
      assertThatThrownBy(
              () -> Output.open(Folder.at(place), Kind.RUN, study("a"), Set.of(), note -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(place + ": ");
    }
  }
}
