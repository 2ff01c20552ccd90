package dev.crest.job.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.job.FaultyFileSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  @TempDir Path dir;

  /** The build sets the variable. Nothing connects to it. */
  @Test
  void theSettingsHaveWhatSparkTakesFromTheEnvironment() {
    assertThat(Folder.settings().get("fs.s3a.endpoint"))
        .isNotNull()
        .isEqualTo(System.getenv("AWS_ENDPOINT_URL"));
  }

  @Test
  void anotherStoreKeepsHadoopsOwnLocalFileSystem() throws IOException {
    Configuration settings = new Configuration();
    settings.set("fs.faulty.impl", FaultyFileSystem.class.getName());
    Folder.at(dir.toString(), settings).write("file", new byte[1]);
    Configuration other = Folder.at("faulty://" + dir, settings).configuration();

    assertThat(FileSystem.getLocal(other).getRaw()).isNotInstanceOf(LocalFiles.class);
    assertThat(dir.toFile().list()).containsExactly("file");
  }

  @Test
  void sizesLeaveOutWhatIsMissingOrNotAskedFor() throws IOException {
    Folder folder = Folder.at(dir.toString());
    folder.write("a", new byte[1]);
    folder.write("b/c", new byte[2]);
    folder.write("b/other", new byte[3]);

    assertThat(folder.sizes(List.of("a", "b/c", "b/d", "e/f")))
        .isEqualTo(Map.of("a", 1L, "b/c", 2L));
  }
}
