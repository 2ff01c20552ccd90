package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings of Golay words, with the prefixes and the frequency offsets that radios have. */
class OfdmTimingTest {
  private static final int N = 64;
  private static final Code GOLAY =
      Code.of(Catalog.builtIn().find("davis-jedwab", "qpsk", null).space(5));

  @TempDir Path dir;
  private final Random random = new Random(42);
  private final List<Sequence> words = new ArrayList<>();
  private final List<double[]> samples = new ArrayList<>();

  /** Adds a random word on the subcarriers −16 to 15, each moved by the offset. */
  private void send(int prefix, double offset, double noise) {
    boolean[] message = new boolean[GOLAY.bits()];
    for (int k = 0; k < message.length; k++) {
      message[k] = random.nextBoolean();
    }
    Sequence a = GOLAY.encode(message);
    words.add(a);
    double start = random.nextDouble();
    for (int t = -prefix; t < N; t++) {
      double[] x = {noise * random.nextGaussian(), noise * random.nextGaussian()};
      for (int k = 0; k < a.length(); k++) {
        double angle = 2 * Math.PI * (start + (k - 16 + offset) * t / N);
        x[0] += a.re(k) * Math.cos(angle) - a.im(k) * Math.sin(angle);
        x[1] += a.re(k) * Math.sin(angle) + a.im(k) * Math.cos(angle);
      }
      samples.add(x);
    }
  }

  private Cli analyze(String flags) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(16 * samples.size()).order(ByteOrder.LITTLE_ENDIAN);
    samples.forEach(x -> bytes.putDouble(x[0]).putDouble(x[1]));
    Path file = Files.write(dir.resolve("tx.cf64"), bytes.array());
    return Cli.run("analyze --json --symbol 64 " + flags, file).expect(0);
  }

  private static double figure(Cli done, String key) {
    return done.object().getAsJsonObject("recording").get(key).getAsDouble();
  }

  private void assertPeaksOfTheWords(Cli done) {
    assertThat(
            done.object().getAsJsonArray("sequences").asList().stream()
                .mapToDouble(row -> row.getAsJsonObject().get("pmepr").getAsDouble())
                .toArray())
        .containsExactly(
            words.stream().mapToDouble(a -> Peak.of(a, Peak.EXACT) / a.energy()).toArray(),
            within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.25", "-0.49, -0.49", "0.5, 0.5", "-0.5, 0.5", "3.1, 0.1", "0.001, 0.001"})
  void anOffsetIsRemovedAndReported(double offset, double shown) throws IOException {
    for (int k = 0; k < 9; k++) {
      send(k % 7 == 0 ? 10 : 9, offset, 0);
    }
    Cli done = analyze("--prefix 10,9,9,9,9,9,9");
    assertPeaksOfTheWords(done);
    assertThat(figure(done, "frequency_offset")).isCloseTo(shown, within(1e-9));
    assertThat(done.err())
        .contains("removed a frequency offset of " + shown + " subcarriers")
        .doesNotContain("correlation", "skipped the last");
  }

  @Test
  void aGivenOffsetNeedsNoPrefixesAndZeroKeepsIt() throws IOException {
    IntStream.range(0, 5).forEach(k -> send(0, 0.5, 0));
    assertPeaksOfTheWords(analyze("--frequency-offset 1/2"));
    samples.clear();
    IntStream.range(0, 5).forEach(k -> send(8, 0.5, 0));
    Cli kept = analyze("--prefix 8 --frequency-offset 0");
    assertThat(figure(kept, "max_pmepr")).isGreaterThan(2.1);
    assertThat(kept.err()).doesNotContain("frequency offset");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 2})
  void noiseAndWindowsAreNoOffset(double noise) throws IOException {
    for (int k = 0; k < 50; k++) {
      send(16, 0, noise);
      for (int t = 0; t < 4; t++) {
        samples.set(80 * k + t, new double[] {3, -2});
      }
    }
    Cli done = analyze("--prefix 16");
    assertThat(figure(done, "frequency_offset")).isZero();
    assertThat(done.out()).isEqualTo(analyze("--prefix 16 --frequency-offset 0").out());
  }

  @Test
  void anOffsetIsFoundInNoise() throws IOException {
    IntStream.range(0, 200).forEach(k -> send(16, 0.05, 1));
    assertThat(figure(analyze("--prefix 16"), "frequency_offset")).isCloseTo(0.05, within(0.005));
  }

  /** A block has 2^18 samples, which here are 2,048 symbols. */
  @Test
  @Tag("slow")
  void eachBlockHasItsOwnOffset() throws IOException {
    IntStream.range(0, 2100).forEach(k -> send(64, k < 2048 ? 0.45 : 0.55, 0));
    Cli done = analyze("--prefix 64");
    assertPeaksOfTheWords(done);
    assertThat(done.err()).contains("offset of 0.45 to 0.55").doesNotContain("correlation");
  }

  @ParameterizedTest
  @ValueSource(strings = {"80,,72", "80,", "80;72", "8,-1"})
  void aBadListOfPrefixesIsRefused(String list) {
    assertThat(Cli.run("analyze x.cf64 --symbol 64 --prefix", list).expect(2).err())
        .contains("--prefix", "a list such as 80,72,72");
  }
}
