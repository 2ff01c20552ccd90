package dev.crest.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.family.Member;
import dev.crest.family.Star;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CorrelationTest {
  @Test
  void gaussianIntegersGiveTheDefiningSumExactly() {
    Random random = new Random(3);
    for (int n : new int[] {1, 2, 5, 64, 1000, 4096}) {
      Sequence a = Sequence.of(n, i -> random.nextInt(63) - 31, i -> random.nextInt(63) - 31);
      Sequence expected =
          Sequence.of(
              n,
              u ->
                  IntStream.range(0, n - u)
                      .mapToDouble(i -> a.re(i) * a.re(i + u) + a.im(i) * a.im(i + u))
                      .sum(),
              u ->
                  IntStream.range(0, n - u)
                      .mapToDouble(i -> a.im(i) * a.re(i + u) - a.re(i) * a.im(i + u))
                      .sum());
      assertThat(Correlation.of(List.of(a)).values()).isEqualTo(expected);
    }
  }

  @Test
  void oneWrongSymbolInALongPairIsSeen() {
    for (String family : List.of("li-qam 64qam", "davis-jedwab 16psk")) {
      Member member = Fixtures.family(family).space(16).sample(1, 0);
      List<Sequence> pair = Star.of(member, member.symbols()).orElseThrow().set();
      assertThat(Correlation.of(pair).isComplementary()).isTrue();
      Sequence spoilt = pair.get(1).rotated(4, i -> i == 12345 ? 1 : 0);
      assertThat(Correlation.of(List.of(pair.get(0), spoilt)).isComplementary()).isFalse();
    }
  }

  @Test
  void starSumsBothSides() {
    Correlation c = Correlation.of(List.of(Fixtures.real(1, 1, 1), Fixtures.real(1, 1, -1)));
    assertThat(c.values()).isEqualTo(Fixtures.real(6, 2, 0));
    assertThat(c.star()).isEqualTo(10);
    assertThat(c.peakSidelobe()).isEqualTo(2);
  }
}
