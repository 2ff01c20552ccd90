package dev.crest.job.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.crest.job.read.sequences.Input;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** WAV files as recorders write them. Each holds the same samples, so each has the same peak. */
class WavTest {
  /** Eight samples of I and Q in turn. They fit into four bits. */
  private static final int[] PARTS = {3, -1, -7, 2, 0, 5, 1, -4, -2, -6, 7, 3, -5, 0, 4, -3};

  private static final String TAGS = "LIST\14\0\0\0INFOISFT\0\0\0\0";

  @TempDir Path dir;

  private Cli analyze(int bits, int bytes, IntUnaryOperator word, long size, String after)
      throws IOException {
    return analyze("RIFF", bits, bytes, word, size, after);
  }

  /** A size of −1 stands for the true one. */
  private Cli analyze(
      String mark, int bits, int bytes, IntUnaryOperator word, long size, String after)
      throws IOException {
    boolean big = mark.equals("RIFX");
    ByteBuffer out =
        ByteBuffer.allocate(999).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    out.put((mark + "\0\0\0\0WAVEodd ").getBytes(ISO_8859_1)).putInt(1).putShort((short) 0);
    if (mark.equals("RF64")) {
      out.put("ds64".getBytes(ISO_8859_1))
          .putInt(28)
          .putLong(0)
          .putLong((long) bytes * PARTS.length);
      out.put(new byte[12]);
    }
    out.put("fmt ".getBytes(ISO_8859_1)).putInt(16).putShort((short) 1).putShort((short) 2);
    out.putInt(8000).putInt(16000 * bytes).putShort((short) (2 * bytes)).putShort((short) bits);
    out.put("data".getBytes(ISO_8859_1))
        .putInt((int) (size < 0 ? (long) bytes * PARTS.length : size));
    for (int part : PARTS) {
      for (int k = 0; k < bytes; k++) {
        out.put((byte) (word.applyAsInt(part) >> (8 * (big ? bytes - 1 - k : k))));
      }
    }
    out.put(after.getBytes(ISO_8859_1));
    Path file = Files.write(dir.resolve("x.wav"), Arrays.copyOf(out.array(), out.position()));
    return Cli.run("analyze --json --layout re-im", file);
  }

  private static void assertRight(Cli done) {
    Sequence x = Sequence.of(8, i -> PARTS[2 * i], i -> PARTS[2 * i + 1]);
    Sequence a = Input.centred(Fourier.spectrum(x));
    JsonObject row = done.object().getAsJsonArray("sequences").get(0).getAsJsonObject();
    assertThat(row.get("n").getAsInt()).isEqualTo(8);
    assertThat(row.get("pmepr").getAsDouble())
        .isCloseTo(Peak.of(a, Peak.EXACT) / a.energy(), within(1e-9));
  }

  @Test
  void paddingIsNoPartOfASample() throws IOException {
    assertRight(analyze(24, 4, x -> 100_001 * x, -1, ""));
    assertRight(analyze(24, 4, x -> (100_001 * x) & 0xFFFFFF, -1, ""));
    assertRight(analyze(24, 4, x -> (100_001 * x) << 8, -1, ""));
    assertRight(analyze(20, 4, x -> 10_001 * x, -1, ""));
    assertRight(analyze(16, 4, x -> (1001 * x) & 0xFFFF, -1, ""));
    assertRight(analyze(12, 2, x -> (201 * x) << 4, -1, ""));
    assertThat(analyze(24, 4, x -> Float.floatToIntBits(0.1f * x), -1, "").expect(2).err())
        .contains("no byte is padding");
  }

  @Test
  void upToEightBitsAreUnsigned() throws IOException {
    assertRight(analyze(4, 1, x -> 128 + 16 * x, -1, ""));
    assertRight(analyze(8, 1, x -> 128 + 17 * x, -1, ""));
  }

  @Test
  void rf64AndRifx() throws IOException {
    assertRight(analyze("RF64", 16, 2, x -> 1001 * x, 0xFFFFFFFFL, TAGS));
    assertRight(analyze("RIFX", 24, 3, x -> 100_001 * x, -1, ""));
  }

  @ParameterizedTest
  @ValueSource(longs = {0x80000000L, 0x7FFFEFFCL, 0x7FFF0000L, 0x7FFFFFD3L, 0xFFFFFFFFL})
  void aPipedFileIsReadToItsEnd(long size) throws IOException {
    Cli done = analyze(24, 3, x -> 100_001 * x, size, "");
    assertRight(done);
    assertThat(done.err()).contains("does not state its size");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 7})
  void samplesBeyondAStaleSizeAreRead(int stated) throws IOException {
    Cli done = analyze(16, 2, x -> 1001 * x, 4L * stated, "");
    assertRight(done);
    assertThat(done.err()).contains("states " + stated + " samples", "read as samples too");
  }

  @Test
  void tagsAndFillingAreNoSamples() throws IOException {
    for (String after : List.of(TAGS, "ID3\3\0\0\0\0\0\2\0\0", "TAG" + " ".repeat(125))) {
      Cli done = analyze(16, 2, x -> 1001 * x, -1, after);
      assertRight(done);
      assertThat(done.err()).doesNotContain("more bytes");
    }
    for (String after : List.of("\0".repeat(64), "\1\2\3\4\5")) {
      Cli done = analyze(16, 2, x -> 1001 * x, -1, after);
      assertRight(done);
      assertThat(done.err()).contains("Those " + after.length() + " were skipped");
    }
  }
}
