package dev.crest.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.definition.Source;
import dev.crest.family.Claims;
import dev.crest.family.Member;
import dev.crest.family.PairFamily;
import dev.crest.family.PhasedSpace;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhasedCodeTest {
  private static Space space(String name, int n) {
    String[] parts = name.split("; ", -1);
    return (parts.length == 1
            ? Fixtures.family(name)
            : PairFamily.of(
                "mine",
                parts[0],
                "",
                Claims.NONE,
                Fixtures.alphabet(parts[0])
                    .basePair(new Source(parts[1], ""), new Source(parts[2], ""))))
        .spaceOfLength(n);
  }

  @Tag("kernel")
  @ParameterizedTest
  @CsvSource({
    "golay, 6",
    "golay, 24",
    "golay, 22",
    "golay 8psk, 12",
    "golay bpsk, 80",
    "chen, 6",
    "chen, 12",
    "chen bpsk, 34",
    "chen bpsk, 48",
    "chen 8psk, 6",
    "'16qam; 3+3j, 1+j, 1-3j; 1+j, -1+j, 3+j', 12",
    "'bpsk; 1, 1, 1; 1, 1, -1', 48",
    "'bpsk; 1, 1; 1, -1', 16"
  })
  void theDecoderListsJustTheMembersWithinARadius(String name, int n) {
    PhasedSpace space = (PhasedSpace) space(name, n);
    List<Sequence> members = Fixtures.members(space).map(Member::symbols).toList();
    Decoder decoder = new PhasedCode(space).decoders().get();
    Random random = new Random(n);
    for (int trial = 0; trial < 8; trial++) {
      double deviation = (0.2 + trial % 3) * Math.sqrt(space.meanEnergy() / n) / 2;
      Sequence symbols =
          Symbolwise.plus(
              space.sample(1, trial).symbols(), () -> deviation * random.nextGaussian());
      WeightedWord word =
          new WeightedWord(
              symbols, trial < 6 ? null : random.doubles(n).map(u -> -Math.log(u)).toArray());
      double[] distances = members.stream().mapToDouble(word::distance).toArray();
      double radius = Arrays.stream(distances).sorted().toArray()[10 * trial] + 1e-7;
      GrowingRadius limits = new GrowingRadius("");
      limits.open();
      limits.shrink(radius);
      List<Integer> found = new ArrayList<>();
      decoder.search(
          word,
          InnerSphere.same(
              limits,
              (member, distance) -> {
                found.add(member.index().intValueExact());
                assertThat(distance)
                    .isCloseTo(distances[member.index().intValueExact()], within(1e-9));
              }));
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, distances.length)
                  .filter(k -> distances[k] <= radius)
                  .boxed()
                  .toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "golay, 96",
    "golay, 384",
    "golay, 416",
    "golay 16psk, 160",
    "golay bpsk, 416",
    "chen, 48",
    "chen 8psk, 384",
    "chen, 258"
  })
  void longWordsSurviveNoise(String name, int n) {
    Code code = Code.of(space(name, n));
    Random random = new Random(n);
    for (int trial = 0; trial < 3; trial++) {
      boolean[] message = new boolean[code.bits()];
      IntStream.range(0, message.length).forEach(k -> message[k] = random.nextBoolean());
      assertThat(
              code.decode(
                  Symbolwise.plus(code.encode(message), () -> 0.15 * random.nextGaussian())))
          .isEqualTo(message);
    }
  }
}
