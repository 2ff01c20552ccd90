package dev.crest.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.code.Code;
import dev.crest.family.Catalog;
import dev.crest.job.read.sequences.Input;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Received words that are on another scale than the code's, in time, or in one stream. */
class DecodeScaleTest {
  private static final String CHONG = "chong-16qam";
  private static final int WORDS = 60;

  @TempDir Path folder;

  private record Sent(String command, String bits, List<Sequence> words) {
    static Sent of(String family, String constellation) {
      Code code = Code.of(Catalog.builtIn().find(family, constellation, null).space(3));
      Random random = new Random(1);
      StringBuilder bits = new StringBuilder();
      List<Sequence> words = new ArrayList<>();
      for (int k = 0; k < WORDS; k++) {
        boolean[] message = new boolean[code.bits()];
        for (int at = 0; at < message.length; at++) {
          message[at] = random.nextBoolean();
          bits.append(message[at] ? 1 : 0);
        }
        bits.append('\n');
        words.add(code.encode(message));
      }
      return new Sent(
          "decode -m 3 --family " + family + " --constellation " + constellation,
          bits.toString(),
          words);
    }

    String text(Function<Sequence, Object> word, String between) {
      return words.stream().map(word).map(String::valueOf).collect(Collectors.joining(between));
    }

    String rows(double gain) {
      return text(word -> Symbolwise.scaled(word, gain), "\n");
    }

    /** Returns the notes. */
    String assertDecodes(String input, String flags) {
      Cli cli = Cli.feed(input, command + flags).expect(0);
      assertThat(cli.out()).isEqualTo(bits);
      return cli.err();
    }
  }

  /** As NumPy's ifft(ifftshift(word)). */
  private static Sequence inTime(Sequence word) {
    double[] x = Fourier.samples(Input.uncentred(word), 8);
    return Sequence.of(8, t -> x[2 * t] / 8, t -> x[2 * t + 1] / 8);
  }

  private static String parts(Sequence word, String between) {
    return IntStream.range(0, 8)
        .mapToObj(i -> word.re(i) + between + word.im(i))
        .collect(Collectors.joining(between));
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "0.125, 1/8"})
  void anotherScaleIsPointedOutAndTheGainMendsIt(double gain, String typed) {
    Sent sent = Sent.of(CHONG, "16qam");
    Cli plain = Cli.feed(sent.rows(gain), sent.command).expect(0);
    assertThat(plain.out()).isNotEqualTo(sent.bits);
    assertThat(plain.err()).contains("the mean symbol energy is", "--gain");
    assertThat(sent.assertDecodes(sent.rows(gain), " --gain " + typed)).isEmpty();
    assertThat(sent.assertDecodes(sent.rows(gain), " --gain auto"))
        .contains("estimate from 60 words");
    assertThat(Cli.feed(sent.rows(1), sent.command + " --gain " + typed).err())
        .contains("after --gain");
  }

  @ParameterizedTest
  @CsvSource({"davis-jedwab, 8psk, 8", "davis-jedwab, qpsk, 1e-20", "jiang-16qam, 16qam, 0.125"})
  void theScaleDoesNotMatterToWordsOfEqualEnergy(String family, String constellation, double gain) {
    Sent sent = Sent.of(family, constellation);
    assertThat(sent.assertDecodes(sent.rows(gain), "")).doesNotContain("--gain");
  }

  @Test
  void aGainThatCannotBeUsedIsRefused() {
    Sent sent = Sent.of(CHONG, "16qam");
    for (String gain : List.of("0", "-1", "x")) {
      assertThat(Cli.feed(sent.rows(1), sent.command + " --gain=" + gain).expect(2).err())
          .contains("--gain");
    }
    assertThat(Cli.feed(sent.rows(0), sent.command + " --gain auto").expect(2).err())
        .contains("mean energy");
    assertThat(Cli.feed(sent.rows(1e9), sent.command).expect(2).err())
        .contains("Give --gain X or --gain auto");
    sent.assertDecodes(sent.rows(1e9), " --gain 1e9");
  }

  @Test
  void aStreamIsCutIntoWords() {
    Sent sent = Sent.of(CHONG, "16qam");
    String row = sent.text(word -> word, ", ");
    assertThat(sent.assertDecodes(row, "")).contains("into 60 words of 8");
    sent.assertDecodes(row.replace(", ", "\n"), "");
    sent.assertDecodes(sent.text(Input::uncentred, ", "), " --fft-order");
    assertThat(sent.assertDecodes(sent.text(DecodeScaleTest::inTime, ", "), " --time-domain"))
        .contains("not divided by N");
    assertThat(Cli.feed(row + ", 1", sent.command).expect(2).err())
        .contains("481 symbols")
        .doesNotContain("--layout");
  }

  @ParameterizedTest
  @CsvSource({"chong-16qam, 16qam", "davis-jedwab, bpsk"})
  void theHintForPartsInTurnLeadsToTheBits(String family, String constellation) {
    Sent sent = Sent.of(family, constellation);
    for (List<String> between :
        List.of(List.of(" ", " "), List.of("\n", "\n"), List.of(" ", "\n"))) {
      String text = sent.text(word -> parts(word, between.get(0)), between.get(1));
      assertThat(Cli.feed(text, sent.command).expect(2).err()).contains("--layout re-im-rows");
      sent.assertDecodes(text, " --layout re-im-rows");
    }
  }

  @Test
  void aStreamOfARealCodeIsReal() {
    Sent sent = Sent.of("davis-jedwab", "bpsk");
    sent.assertDecodes(sent.text(word -> word, ", ").replace("+0j", ""), "");
  }

  @Test
  void aRecordingIsCutToo() throws IOException {
    Sent sent = Sent.of(CHONG, "16qam");
    ByteBuffer bytes = ByteBuffer.allocate(WORDS * 8 * 8).order(ByteOrder.LITTLE_ENDIAN);
    for (Sequence word : sent.words) {
      Sequence x = inTime(word);
      IntStream.range(0, 8).forEach(t -> bytes.putFloat((float) x.re(t)).putFloat((float) x.im(t)));
    }
    Path file = Files.write(folder.resolve("words.bin"), bytes.array());
    assertThat(sent.assertDecodes("", " --raw cf32 " + file))
        .contains("not divided by N")
        .doesNotContain("--symbol");
    assertThat(Cli.run("analyze --raw cf32 --symbol 8", file).expect(0).err())
        .contains("fftshift(fft(x))/N");
    Files.write(file, Arrays.copyOf(bytes.array(), 20 * 8));
    assertThat(Cli.run(sent.command + " --raw cf32", file).expect(2).err())
        .contains("has 20 samples");
  }
}
