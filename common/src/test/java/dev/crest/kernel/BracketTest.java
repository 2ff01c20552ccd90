package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every bracket that a kernel gives, at every step, must hold the reference route's peak. */
@Tag("kernel")
class BracketTest {
  @Test
  void theExpectedLoopsAreInUse() {
    assertThat(Lanes.best().description())
        .startsWith(
            Boolean.getBoolean("expect.scalar") ? "scalar (the JVM was started without" : "vector");
  }

  private static void assertHolds(Bracket bracket, double peak) {
    if (!(bracket instanceof CeilingSearch.CrestBracket)) {
      assertThat(bracket.high() / bracket.low()).isLessThan(1.3);
    }
    do {
      assertThat(peak).isBetween(bracket.low() * (1 - 1e-11), bracket.high() * (1 + 1e-11));
    } while (bracket.tighten());
    assertThat(bracket.low()).isCloseTo(peak, within(1e-11 * peak));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jiang-64qam all",
        "chong-16qam",
        "chong-8qam",
        "davis-jedwab 16psk",
        "zhao-16qam",
        "grs-16qam",
        "uncoded 256qam",
        "uncoded bpsk",
        "rudin-shapiro 8psk"
      })
  void membersOnTheirOwn(String name) {
    Family family = Fixtures.family(name);
    for (int m = family.about().minM(); m <= 13; m += family.about().stepM()) {
      Space space = family.space(m);
      for (int oversampling : new int[] {Peak.EXACT, 1, 2, 4, 16, 32, 64, 256, 1024}) {
        if (oversampling << m <= 1 << 18) {
          MemberKernel memberKernel =
              new MemberKernel(Tones.adjacent(1 << m), oversampling, Lanes.best());
          for (int i = 0; i < (m < 9 ? 20 : 3); i++) {
            Member member = space.sample(oversampling, i);
            assertHolds(
                memberKernel.measure(member, (low, high) -> false),
                Peak.of(member.symbols(), oversampling));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"jiang-16qam, 18, 0", "jiang-16qam, 20, 4", "chong-16qam, 20, 8", "uncoded, 18, 0"})
  void longMembers(String name, int m, int oversampling) {
    Member member = Fixtures.family(name).space(m).sample(1, 0);
    assertHolds(
        new MemberKernel(Tones.adjacent(1 << m), oversampling, Lanes.best())
            .measure(member, (low, high) -> false),
        Peak.of(member.symbols(), oversampling));
  }

  /** Ceilings at either end, with crests on and off the grid, and with every bit for the end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jiang-16qam all",
        "= 2*y[m-1]*y[m] + a*y[m-1] + b*y[m] + c",
        "= a*y[1]*y[2] + b*y[1] + c*y[2] + d"
      })
  void membersUnderACeiling(String name) {
    for (int m : new int[] {3, 5, 8, 11}) {
      Space space = Fixtures.family(name).space(m);
      for (int oversampling : new int[] {Peak.EXACT, 1, 4, 32, 512, 1024}) {
        MemberKernel memberKernel =
            new MemberKernel(Tones.adjacent(1 << m), oversampling, Lanes.best());
        int members = (oversampling >= 512 ? 600 : 12_000) / (m * m);
        for (int i = 0; i < members; i++) {
          Member member = space.sample(m, i);
          assertHolds(
              memberKernel.measure(member, (low, high) -> false),
              Peak.of(member.symbols(), oversampling));
        }
      }
    }
  }

  @Test
  void anEarlyExitGivesALowerBound() {
    Member member = Fixtures.family("davis-jedwab").space(14).sample(1, 0);
    Bracket bracket =
        new MemberKernel(Tones.adjacent(1 << 14), 4, Lanes.best())
            .measure(member, (low, high) -> true);
    assertThat(bracket.high()).isInfinite();
    assertThat(bracket.low()).isBetween(1.9 * (1 << 14), Peak.of(member.symbols(), 4));
  }
}
