package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Family;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.sequence.Peak;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every bracket that a kernel gives, at every step, must hold the reference route's peak. */
@Tag("kernel")
class ReadingTest {
  @Test
  void theExpectedLoopsAreInUse() {
    assertThat(Lanes.best().description())
        .startsWith(
            Boolean.getBoolean("expect.scalar") ? "scalar (the JVM was started without" : "vector");
  }

  private static void assertHolds(Reading reading, double peak) {
    assertThat(reading.high() / reading.low()).isLessThan(1.3);
    do {
      assertThat(peak).isBetween(reading.low() * (1 - 1e-11), reading.high() * (1 + 1e-11));
    } while (reading.tighten());
    assertThat(reading.low()).isCloseTo(peak, within(1e-11 * peak));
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
          Gauge gauge = new Gauge(Resolution.alone(m, oversampling), Lanes.best());
          for (int i = 0; i < (m < 9 ? 20 : 3); i++) {
            Member member = space.sample(oversampling, i);
            assertHolds(
                gauge.measure(member, (low, high) -> false),
                Peak.of(member.symbols(), oversampling));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"jiang-16qam, 18, 0", "chong-16qam, 20, 8", "uncoded, 18, 0"})
  void longMembers(String name, int m, int oversampling) {
    Member member = Fixtures.family(name).space(m).sample(1, 0);
    assertHolds(
        new Gauge(Resolution.alone(m, oversampling), Lanes.best())
            .measure(member, (low, high) -> false),
        Peak.of(member.symbols(), oversampling));
  }

  @Test
  void anEarlyExitGivesALowerBound() {
    Member member = Fixtures.family("davis-jedwab").space(14).sample(1, 0);
    Reading reading =
        new Gauge(Resolution.alone(14, 4), Lanes.best()).measure(member, (low, high) -> true);
    assertThat(reading.high()).isInfinite();
    assertThat(reading.low()).isBetween(1.9 * (1 << 14), Peak.of(member.symbols(), 4));
  }
}
