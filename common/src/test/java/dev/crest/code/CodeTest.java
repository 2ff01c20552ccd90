package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.InputException;
import dev.crest.definition.RandomDefinition;
import dev.crest.family.Family;
import dev.crest.family.Sizes;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CodeTest {
  private final Random random = new Random(1);

  private static Code code(String family, int m) {
    return Code.of(Fixtures.family(family).space(m));
  }

  private static boolean[] bits(String text) {
    String digits = text.replace(" ", "");
    boolean[] bits = new boolean[digits.length()];
    IntStream.range(0, bits.length).forEach(k -> bits[k] = digits.charAt(k) == '1');
    return bits;
  }

  private boolean[] message(Code code) {
    boolean[] message = new boolean[code.bits()];
    IntStream.range(0, message.length).forEach(k -> message[k] = random.nextBoolean());
    return message;
  }

  private Sequence noisy(Sequence word, double sigma) {
    return Sequence.of(
        word.length(),
        i -> word.re(i) + sigma * random.nextGaussian(),
        i -> word.im(i) + sigma * random.nextGaussian());
  }

  /** The indices are worked out by hand from the table in docs/codes.md. */
  @ParameterizedTest
  @CsvSource({
    // 24 cosets, of which u = 15 takes number 22; then the digits 0, 1, 2 and 3.
    "jiang-16qam, 3, 1111 00 01 11 10, 5659",
    "jiang-16qam, 3, 0011 00 00 00 00, 1024",
    "davis-jedwab 8psk, 2, 010 110 100, 231",
    "rudin-shapiro bpsk, 3, 1011, 11",
    "grs-qpsk, 2, 10 11 01 00, 228",
    // U is in coset 1 of 3 with c = 3, and V is member 2.
    "roessing-tarokh-b, 3, 1 00 00 00 10  0 00 00 00 11, 198914",
    "uncoded 8psk, 1, 100 011, 58"
  })
  void messagesHaveTheirMembers(String family, int m, String message, long index) {
    assertThat(code(family, m).member(bits(message)).index()).isEqualTo(BigInteger.valueOf(index));
  }

  @Test
  void uncodedQamHasTheUsualGrayLabels() {
    assertThat(code("uncoded", 2).member(bits("0000 0110 1101 1011")).symbols())
        .isEqualTo(Fixtures.complex(-3, -3, -1, 3, 1, -1, 3, 1));
    assertThat(code("uncoded 64qam", 1).member(bits("000 100 010 111")).symbols())
        .isEqualTo(Fixtures.complex(-7, 7, -1, 3));
  }

  @ParameterizedTest
  @CsvSource({"chong-16qam, 3", "zhao-16qam, 3", "chong-8qam, 3", "grs-16qam, 2", "uncoded, 1"})
  void theWordsDifferAndHaveAMeanSymbolEnergyOfOne(String family, int m) {
    Code code = code(family, m);
    Set<Sequence> words = new HashSet<>();
    for (int number = 1 << code.bits(); number < 2 << code.bits(); number++) {
      words.add(code.encode(bits(Integer.toBinaryString(number).substring(1))));
    }
    assertThat(words).hasSize(1 << code.bits());
    assertThat(words.stream().mapToDouble(Sequence::energy).average().orElseThrow())
        .isCloseTo(code.length(), within(1e-10));
  }

  @Test
  void theCountKnowsTheBitsWithoutTheSpace() {
    for (Family family : Fixtures.variants().toList()) {
      for (int m = 2; m <= 5 && !family.about().constellation().matches("1024qam|256qam"); m++) {
        if (family.about().takes(m)) {
          assertThat(Sizes.codeBits(family, family.count(m).size()))
              .isEqualTo(Code.of(family.space(m)).bits());
        }
      }
    }
  }

  /** From no noise to nothing but noise, and for words that are far too weak or too strong. */
  private void assertPlainDecoderAgrees(Space space) {
    Code code = Code.of(space);
    PlainDecoder plain = new PlainDecoder(code);
    for (double sigma : new double[] {0, 0.1, 0.3, 0.6, 1, 3, 1000}) {
      for (double gain : new double[] {1, 1, 1, 0.2, 5}) {
        Sequence word = Symbolwise.scaled(code.encode(message(code)), gain);
        Sequence received = noisy(word, sigma == 0 && gain != 1 ? 0.01 : sigma);
        assertThat(code.decode(received)).isEqualTo(plain.decode(received));
      }
    }
    Fadings.assertDecodesAsTheList(code, plain);
    Sequence zero = Fixtures.real(new double[code.length()]);
    assertThat(code.encode(code.decode(zero)).energy())
        .isCloseTo(code.encode(plain.decode(zero)).energy(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "jiang-16qam, 4",
    "jiang-16qam all, 3",
    "jiang-64qam, 3",
    "chong-16qam, 2",
    "chong-16qam, 3",
    "chong-16qam-2.0, 4",
    "chong-8qam, 4",
    "li-qam 64qam, 2",
    "peng-qam, 3",
    "zhao-16qam, 4",
    "davis-jedwab bpsk, 6",
    "davis-jedwab, 5",
    "davis-jedwab 8psk, 3",
    "davis-jedwab 16psk, 3",
    "rudin-shapiro, 1",
    "rudin-shapiro, 6",
    "grs-qpsk, 2",
    "grs-qpsk, 4",
    "grs-16qam, 2",
    "roessing-tarokh-b, 2",
    "roessing-tarokh-b, 3",
    "uncoded, 2",
    "uncoded 64qam, 1",
    "uncoded bpsk, 3",
    "uncoded 8psk, 2",
    "= y[3], 5",
    "= a + b*y[1] + c*y[2] + d*y[2]*y[3], 3",
    "= y[2]*y[4], 5",
    "= y[1] + 2*y[1]*y[4], 4",
    "= y[1]*y[3]*y[5], 5",
    "= d*y[1] + y[3], 4",
    "= y[1]*y[2]*y[3]*y[4], 4",
    "qpsk = y[1]*y[2] + y[2]*y[3] + y[3]*y[4] + d*y[4]*y[1], 4",
    "8psk = y[1]*y[2] + d*y[2]*y[3], 3",
    "bpsk = y[1]*y[2] + y[3]*y[4]*y[5], 6"
  })
  void thePlainDecoderAgrees(String family, int m) {
    assertPlainDecoderAgrees(Fixtures.family(family).space(m));
  }

  static IntStream seeds() {
    return IntStream.range(100, 120);
  }

  /** These have duplicates within a permutation and between them, and offsets of any energy. */
  @ParameterizedTest
  @MethodSource("seeds")
  void thePlainDecoderAgreesOnRandomDefinitions(int seed) {
    assertPlainDecoderAgrees(new RandomDefinition(3 + seed % 2, seed).family().space(3 + seed % 2));
  }

  static Object[] names() {
    return Fixtures.names().toArray();
  }

  @ParameterizedTest
  @MethodSource("names")
  void messagesSurviveAtLength4096(String family) {
    Code code = code(family, 12);
    for (int k = 0; k < 3; k++) {
      boolean[] message = message(code);
      assertThat(code.decode(noisy(code.encode(message), 0.02 * k))).isEqualTo(message);
    }
  }

  @ParameterizedTest
  @CsvSource({"chong-16qam, 110", "jiang-16qam, 105", "grs-16qam, 124", "uncoded, 4194304"})
  void messagesSurviveWhereTheCosetOutgrowsALong(String family, int bits) {
    Code code = code(family, 20);
    assertThat(code.bits()).isEqualTo(bits);
    boolean[] message = message(code);
    message[0] = true;
    assertThat(code.decode(code.encode(message))).isEqualTo(message);
  }

  @Test
  void badInputIsRefused() {
    Code code = code("jiang-16qam", 3);
    assertThatThrownBy(() -> code.encode(new boolean[11]))
        .isInstanceOf(InputException.class)
        .hasMessage("the message has 11 bits, and this code takes 12");
    assertThatThrownBy(() -> code.decode(Fixtures.real(1, 1)))
        .hasMessage("the word has 2 symbols, and this code has 8");
    assertThatThrownBy(() -> code.decode(Fixtures.real(1, 1, 1, 1, 1, 1, 1, Double.NaN)))
        .hasMessageContaining("not numbers near the code's scale");
  }

  @Test
  void aPhaseWithoutAPathCanBeSentButNotDecodedAtLength() {
    Code code = code("qpsk = sum(k = 1..m-1, y[k]*y[k+1])", 12);
    Sequence word = code.encode(message(code));
    assertThatThrownBy(() -> code.decode(word)).hasMessageContaining("in 12 variables");
  }

  @Test
  void gainsMustFitTheWordAndMayAllBeZero() {
    Code code = code("jiang-16qam", 3);
    Sequence word = code.encode(message(code));
    assertThat(code.decode(word, Fixtures.real(new double[8]))).hasSize(code.bits());
    assertThatThrownBy(() -> code.decode(word, Fixtures.real(1, 1)))
        .hasMessage("the channel has 2 gains, and this code has 8");
    assertThatThrownBy(() -> code.decode(word, Sequence.of(8, i -> Double.NaN, i -> 0)))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> code.decode(word, Sequence.of(8, i -> 1e-140, i -> 0)))
        .hasMessageContaining("scale");
  }
}
