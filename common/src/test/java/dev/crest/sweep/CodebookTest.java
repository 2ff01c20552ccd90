package dev.crest.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.Fixtures;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.family.Star;
import dev.crest.stats.Bins;
import java.math.BigInteger;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members that share their figures with an orbit, against each one's own. */
class CodebookTest {
  @ParameterizedTest
  @CsvSource({
    "chong-16qam, 3, 0, 2",
    "jiang-16qam, 3, 2, 2.05",
    "= y[1]*y[3], 3, 0, 2.1",
    "chong-8qam, 4, 1, 1.5",
    "davis-jedwab 16psk, 3, 0, 1.98",
    "davis-jedwab 16psk, 2, 2, 1.8", // the grid does not allow the time shift
    "roessing-tarokh-b, 2, 4, 1.5"
  })
  void itKeepsWhatTheReferenceRouteWould(String name, int m, int oversampling, double limit) {
    Curve curve = Fixtures.curve(Fixtures.family(name), m, 0, oversampling, 0.001);
    Space space = curve.family().space(m);
    Codebook codebook = new Codebook(curve, space, limit);
    long size = space.size().longValueExact();
    int seen = 0;
    int kept = 0;
    for (long index = 0; index < size; index += 1 + size / 4000 * 2, seen++) {
      Member member = space.member(BigInteger.valueOf(index));
      double pmepr = curve.pmepr(space, member.symbols());

      Optional<Codebook.Entry> entry = codebook.entry(index);

      assertThat(entry.isPresent()).isEqualTo(pmepr <= limit + Bins.TOLERANCE);
      if (entry.isPresent()) {
        kept++;
        assertThat(entry.get().index()).isEqualTo(member.index().toString());
        assertThat(entry.get().symbols()).isEqualTo(member.symbols());
        assertThat(entry.get().pmepr()).isCloseTo(pmepr, within(1e-12));
        Star.of(member, member.symbols())
            .map(star -> star.correlation().star() / space.meanEnergy())
            .ifPresent(star -> assertThat(entry.get().star()).isCloseTo(star, within(1e-12)));
      }
    }
    assertThat(kept).isStrictlyBetween(0, seen);
  }
}
