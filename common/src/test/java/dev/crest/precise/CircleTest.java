package dev.crest.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CircleTest {
  @Test
  void phasesOfUpToFortyBitsAreAsGoodAsTheLibrary() {
    Random random = new Random(1);
    for (int trial = 0; trial < 4000; trial++) {
      long parts = 2L << (trial % 40);
      long k = random.nextLong(-parts / 2, parts / 2);
      Circle z = new Circle().turnTo(Circle.phase(k + 3 * parts, parts));
      assertThat(z.cos()).isCloseTo(Math.cos(2 * Math.PI * k / parts), within(1e-15));
      assertThat(z.sin()).isCloseTo(Math.sin(2 * Math.PI * k / parts), within(1e-15));
    }
  }
}
