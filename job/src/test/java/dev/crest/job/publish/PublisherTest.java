package dev.crest.job.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.job.Results;
import dev.crest.job.console.Console;
import dev.crest.job.store.Folder;
import dev.crest.job.store.Kind;
import dev.crest.job.store.Manifest;
import dev.crest.job.tables.ErrorRows;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class PublisherTest {
  private static final Path STORED = Path.of("src/test/resources/format-1/simulation-finished");

  @TempDir Path dir;
  private final List<String> notes = new ArrayList<>();

  /** Publishes a stored table, where every write to one file finds the disk full. */
  private void publish(String full) throws Exception {
    Folder stored = Folder.at(STORED.toString());
    new Publisher(
            Folder.at(dir.toString()),
            false,
            new Console(new PrintWriter(new StringWriter()), notes::add))
        .publish(
            Kind.SIMULATE,
            Manifest.require(stored, Kind.SIMULATE).study(),
            output -> {
              Path link = Path.of(output.stage().path(full).toUri());
              Files.createDirectories(link.getParent());
              Files.createSymbolicLink(link, Path.of("/dev/full"));
              ErrorRows.write(ErrorRows.read(stored), output.stage());
              output.stage().write("work", new byte[1]);
              return Publisher.facts(null);
            });
  }

  @Test
  void aDiskThatFillsWhileDrawingKeepsTheTables() throws Exception {
    publish("plots/wer.png");
    assertThat(notes)
        .anyMatch(note -> note.contains("could not be drawn (No space left on device)"));
    assertThat(Results.errors(dir)).isEqualTo(Results.errors(STORED));
    assertThat(Results.files(dir)).containsExactly("errors/part-00000.parquet", "manifest.json");
  }

  @Test
  void aDiskThatFillsEarlierIsAPlainFailure() {
    assertThatThrownBy(() -> publish("work"))
        .isInstanceOf(Exception.class)
        .matches(e -> Console.cause(e).equals("No space left on device"));
  }
}
