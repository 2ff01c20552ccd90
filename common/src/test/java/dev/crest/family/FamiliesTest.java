package dev.crest.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  static Stream<Arguments> variants() {
    return Fixtures.variants()
        .map(
            f ->
                Arguments.of(
                    f.about().name()
                        + " "
                        + f.about().constellation()
                        + " "
                        + f.about().permutations(),
                    f));
  }

  private static boolean isHuge(Family family) {
    return family instanceof CosetFamily && family.about().constellation().equals("1024qam");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("variants")
  @Tag("slow")
  void countIsTheNumberOfDifferentSymbolVectors(String name, Family family) {
    for (int m = family.about().minM();
        m <= (isHuge(family) ? 2 : 8);
        m += family.about().stepM()) {
      Space space = family.space(m);
      assertThat(space.size()).as("%s at m = %d", name, m).isEqualTo(family.count(m).size());
      if (space.size().bitLength() <= 19) {
        Set<Sequence> all = Fixtures.symbols(space);
        assertThat(all).hasSize(space.size().intValueExact());
        assertThat(all.stream().mapToDouble(Sequence::energy).average().orElseThrow())
            .isCloseTo(space.meanEnergy(), within(1e-9));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("variants")
  @Tag("slow")
  void indexMemberAndSymbolsRoundTrip(String name, Family family) {
    Random random = new Random(5);
    for (int m : isHuge(family) ? new int[] {2} : new int[] {family.about().minM(), 4, 14}) {
      Space space = family.space(m);
      for (int trial = 0; trial < (m < 14 ? 200 : 4); trial++) {
        BigInteger index =
            trial == 0
                ? space.size().subtract(BigInteger.ONE)
                : new BigInteger(space.size().bitLength() + 8, random).mod(space.size());
        Member member = space.member(index);
        assertThat(member.index()).as(name).isEqualTo(index);
        assertThat(space.find(member.symbols()).map(Member::index)).as(name).contains(index);
        Member drawn = space.sample(7, trial);
        assertThat(space.member(drawn.index()).symbols()).isEqualTo(drawn.symbols());
      }
    }
  }

  @Test
  void indicesOutgrowALong() {
    Space space = Fixtures.family("jiang-64qam all").space(20);
    Member last = space.member(space.size().subtract(BigInteger.ONE));
    assertThat(last.parameters())
        .containsEntry("permutation", IntStream.range(0, 20).mapToObj(k -> 20 - k).toList());
    assertThat(space.find(last.symbols()).orElseThrow().index()).isEqualTo(last.index());
    assertThatThrownBy(() -> space.member(space.size())).hasMessageContaining("from 0 to about");
  }

  @Test
  void findRefusesStrangers() {
    Space uncoded = Fixtures.family("uncoded").space(2);
    for (String name :
        List.of(
            "chong-16qam", "zhao-16qam", "roessing-tarokh-b", "chong-8qam", "chong-16qam-2.0")) {
      Space space = Fixtures.family(name).space(2);
      assertThat(
              Fixtures.members(uncoded)
                  .filter(row -> space.find(row.symbols()).isPresent())
                  .count())
          .isEqualTo(space.size().longValueExact());
      assertThat(space.find(Fixtures.real(0, 0.5, 1, 1))).isEmpty();
    }
  }

  /** Chi-squared over all members, which must lie within five standard deviations of its mean. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zhao-16qam",
        "peng-qam",
        "chong-8qam",
        "grs-qpsk",
        "roessing-tarokh-b",
        "uncoded qpsk"
      })
  void samplingIsUniformOverDistinctMembers(String name) {
    Space space = Fixtures.family(name).space(name.equals("chong-8qam") ? 3 : 2);
    int size = space.size().intValueExact();
    int[] hits = new int[size];
    for (int i = 0; i < 50 * size; i++) {
      hits[space.sample(11, i).index().intValueExact()]++;
    }
    assertThat(Arrays.stream(hits).mapToDouble(h -> (h - 50.0) * (h - 50) / 50).sum())
        .isCloseTo(size - 1, within(5 * Math.sqrt(2.0 * size)));
  }

  @Test
  void pengsOwnTermsGiveLisSet() {
    assertThat(((CosetFamily) Fixtures.family("peng-qam")).offsets(3).size()).isGreaterThan(50);
    assertThat(Fixtures.symbols(Fixtures.family("peng-qam 64qam").space(2)))
        .isEqualTo(Fixtures.symbols(Fixtures.family("li-qam 64qam").space(2)));
  }

  @Test
  void refusalsNameWhatIsAllowed() {
    assertThatThrownBy(() -> Fixtures.family("grs-qpsk").space(3))
        .hasMessage("grs-qpsk does not take m = 3. Allowed: even m from 2 to 20");
    assertThatThrownBy(() -> Fixtures.family("jiang-16qam").count(2))
        .hasMessageContaining("m from 3 to 4096");
    assertThatThrownBy(() -> Fixtures.family("li-qam qpsk"))
        .hasMessageEndingWith("Allowed: 16qam, 64qam, 256qam, 1024qam");
    assertThatThrownBy(() -> Fixtures.family("jaing-16qam"))
        .hasMessageContaining("Did you mean 'jiang-16qam'?");
  }
}
