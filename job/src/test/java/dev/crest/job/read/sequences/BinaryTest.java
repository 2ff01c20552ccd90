package dev.crest.job.read.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.job.study.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in binary/ were written by NumPy, SciPy and openpyxl. */
class BinaryTest {
  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources", name));
  }

  private static SequenceFile read(byte[] bytes, String name) {
    return Reads.file(bytes, name, Reads.options(null, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plain.mat|1+2j -0.5 0-1j / 1 1 -1 / 1 -1 1 / 1 1 / -1 1 1|'title'",
        "v4.mat|1+2j -0.5 0-1j / 1 1 -1 / 1 -1 1|N: 3",
        "parts.npz|1+2j -0.5 0 0-1j|'title'",
        "fortran.npy|1 1 -1 / 1 -1 1|",
        "book.xlsx|1+2j -0.5 0 0-1j / 1 1 -1 / 1 -1 1|hidden worksheets: number 3 'old'"
      })
  void areRead(String name, String sequences, String skipped) throws IOException {
    SequenceFile file = read(bytes("binary/" + name), name);
    assertThat(Reads.shown(file)).isEqualTo(sequences);
    assertThat(String.join("\n", file.notes())).contains(skipped == null ? "" : skipped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tall.mat|has 4 rows and 3 columns. Give --layout",
        "formula.xlsx|row 1, column 4: '=-A1' is not a finite number"
      })
  void areRefused(String name, String message) {
    assertThatThrownBy(() -> read(bytes("binary/" + name), name)).hasMessageContaining(message);
  }

  @Test
  void aFileThatIsCutShortOrGoesOnIsRefused() throws IOException {
    for (String name :
        new String[] {
          "inputs/symbols.cfile", "binary/plain.mat", "binary/v4.mat", "binary/fortran.npy"
        }) {
      byte[] whole = bytes(name);
      for (int change : new int[] {-3, 3}) {
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length + change), name), name)
            .hasMessageFindingMatch("cut short|damaged|more after");
      }
    }
  }

  private static void fill(OutputStream out) throws IOException {
    byte[] zeros = new byte[1 << 20];
    for (int k = 0; k <= TextFile.MAX_BYTES / zeros.length; k++) {
      out.write(zeros);
    }
  }

  @Test
  void theLimitHoldsForWhatIsUnpacked() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry("xl/workbook.xml"));
      fill(out);
    }
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      fill(out);
    }
    ByteBuffer mat = ByteBuffer.allocate(136 + deflated.size()).order(ByteOrder.LITTLE_ENDIAN);
    mat.put(bytes("binary/plain.mat"), 0, 128).putInt(15).putInt(deflated.size());
    mat.put(deflated.toByteArray());
    for (byte[] bomb : new byte[][] {zip.toByteArray(), mat.array()}) {
      assertThatThrownBy(() -> read(bomb, "f")).hasMessageContaining("limit of 256 MB");
    }
  }
}
