package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crest.Fixtures;
import dev.crest.family.Claims;
import dev.crest.family.Family;
import dev.crest.family.LinearCode;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.WordList;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lists of words, linear codes and the families of other lengths, as codes. */
class ListedCodeTest {
  private static Family list(List<Sequence> words) {
    return WordList.of("words", words, k -> "row " + k);
  }

  private static Family linear(Constellation points, String scrambler, String... rows) {
    return LinearCode.of("mine", "", Claims.NONE, points, List.of(rows), scrambler);
  }

  private static Space only(Family family) {
    return family.spaceOfLength(family.onlyLength().orElseThrow());
  }

  static Stream<Space> spaces() {
    Random random = new Random(1);
    List<Space> spaces = new ArrayList<>();
    Stream.of(
            "golay 6",
            "golay bpsk 40",
            "chen 6",
            "chen bpsk 12",
            "uncoded 8psk 3",
            "uncoded pi2-bpsk 5")
        .forEach(
            words -> {
              int space = words.lastIndexOf(' ');
              spaces.add(
                  Fixtures.family(words.substring(0, space))
                      .spaceOfLength(Integer.parseInt(words.substring(space + 1))));
            });
    for (Constellation points :
        List.of(Constellation.QPSK, Constellation.PSK8, Constellation.QAM16)) {
      Supplier<String> bits =
          () ->
              random
                  .ints(5L * points.bits(), 0, 2)
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining());
      // The rows begin as a triangle, so they are independent.
      spaces.add(
          only(
              linear(
                  points,
                  bits.get(),
                  IntStream.range(0, 6)
                      .mapToObj(k -> "0".repeat(k) + "1" + bits.get().substring(k + 1))
                      .toArray(String[]::new))));
      spaces.add(
          only(
              list(
                  Stream.generate(
                          () ->
                              points.points().pick(random.ints(7, 0, 1 << points.bits()).toArray()))
                      .distinct()
                      .limit(100)
                      .toList())));
    }
    for (int length : new int[] {1, 2, 9}) {
      spaces.add(
          only(
              list(
                  Stream.generate(
                          () ->
                              Sequence.of(
                                  length, i -> random.nextGaussian(), i -> random.nextGaussian()))
                      .limit(200)
                      .toList())));
    }
    return spaces.stream();
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void theDecoderFindsTheNearestWord(Space space) {
    Code code = Code.of(space);
    PlainDecoder plain = new PlainDecoder(code);
    Fadings.assertDecodesAsTheList(code, plain);
    UnscaledCode unscaled = new UnscaledCode(space);
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      boolean[] message = new boolean[code.bits()];
      IntStream.range(0, message.length).forEach(k -> message[k] = random.nextBoolean());
      double deviation = trial % 4 * 0.5;
      Sequence received =
          Symbolwise.plus(code.encode(message), () -> deviation * random.nextGaussian());
      boolean[] nearest = plain.decode(received);
      assertThat(code.decode(received)).isEqualTo(nearest);
      Optional<BigInteger> mistake =
          unscaled
              .finder()
              .nearerThan(
                  code.member(message).symbols(),
                  WeightedWord.of(Symbolwise.scaled(received, 1 / code.scale())),
                  false);
      assertThat(mistake.map(unscaled::member).orElse(code.member(message)).index())
          .isEqualTo(code.member(nearest).index());
    }
  }

  @ParameterizedTest
  @MethodSource("spaces")
  void theDistancesAreThoseOfAllPairs(Space space) {
    List<Sequence> members = Fixtures.members(space).map(Member::symbols).toList();
    NearestShells shells = new NearestShells(3, 1e-11 * space.meanEnergy());
    for (int a = 0; a < members.size(); a++) {
      for (int b = 0; b < a; b++) {
        shells.add(Symbolwise.distance(members.get(a), members.get(b)), 2);
      }
    }
    assertThat(Distances.of(space, 3, false).shells())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(shells.list(members.size()));
    CodeFiguresTest.assertFiguresOfTheWords(space);
  }

  @Test
  void aMessageTakesTheRowsInOrderAndThenTheLabelsOfUncodedWords() {
    Code code = Code.of(only(linear(Constellation.QAM16, "00000001", "10110000", "01101100")));
    Code uncoded = Code.of(Fixtures.family("uncoded").spaceOfLength(2));
    assertThat(code.member(new boolean[] {true, false}).symbols())
        .isEqualTo(
            uncoded
                .member(new boolean[] {true, false, true, true, false, false, false, true})
                .symbols());
  }

  @Test
  void whatIsNoCodeIsRefusedWithTheCause() {
    assertThatThrownBy(() -> linear(Constellation.QPSK, "", "1100", "0110", "1010"))
        .hasMessageContaining("row 3 of the generator is dependent");
    assertThatThrownBy(() -> linear(Constellation.PSK8, "", "1100"))
        .hasMessageContaining("do not fill whole symbols");
    assertThatThrownBy(() -> linear(Constellation.QPSK, "", "1100", "01"))
        .hasMessageContaining("row 2 of the generator has 2 bits");
    assertThatThrownBy(() -> linear(Constellation.QPSK, "1", "1100"))
        .hasMessageContaining("the scrambler has 1 bits");
    Sequence word = Fixtures.real(1, -1);
    assertThatThrownBy(() -> list(List.of(word, Fixtures.real(1, 1), word)))
        .hasMessageStartingWith("row 2: word 3 repeats word 1");
    assertThatThrownBy(() -> list(List.of(word, Fixtures.real(1))))
        .hasMessageContaining("has 1 symbols");
    assertThatThrownBy(() -> list(List.of(word, Fixtures.real(0, 0))))
        .hasMessageContaining("all zeros");
    assertThatThrownBy(() -> list(List.of(word))).hasMessageContaining("a list needs 2 to");
    Space large = Fixtures.family("golay").spaceOfLength(416);
    assertThatThrownBy(() -> Distances.of(large, 1, true)).hasMessageContaining("out of reach");
    assertThat(Distances.nearestIfCheap(large)).isEmpty();
  }
}
