package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crest.Fixtures;
import dev.crest.family.CosetMember;
import dev.crest.family.Space;
import dev.crest.family.Word;
import dev.crest.precise.Circle;
import dev.crest.precise.Envelope;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;
import dev.crest.sequence.Peak;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every power of a walk against the defining sum, within the error that the kernel states. */
@Tag("kernel")
class PathKernelTest {
  private final Lanes lanes = Lanes.best();
  private final Random random = new Random(1);
  private final float[] powers = PlanePool.create(4 * PointBatch.LARGEST);

  /** Weights at either end, next to it, and anywhere inside, with arcs of every width. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jiang-64qam all",
        "chong-16qam",
        "davis-jedwab 16psk",
        "= 2*y[m-1]*y[m] + a*y[m-1] + b*y[m] + c"
      })
  void everyPointOfEveryShapeOfBatch(String name) {
    for (int m : new int[] {3, 4, 8}) {
      Space space = Fixtures.family(name).space(m);
      PathKernel kernel = new PathKernel(lanes, m);
      for (int size : new int[] {Lanes.BLOCK, 64, PointBatch.LARGEST}) {
        for (int bit = 0; 1 << bit <= size; bit++) {
          PointBatch batch = new PointBatch(lanes, m, size, bit, i -> Circle.phase(i, 4096));
          for (int trial = 0; trial < 12; trial++) {
            CosetMember member = (CosetMember) space.sample(m, random.nextInt(1 << 20));
            long origin = Circle.phase(random.nextLong(), 1 << 24);
            kernel.load(member, new WeightStep(member, true), new WeightStep(member, false));

            float peak = kernel.run(batch, origin, powers, 0);

            assertPowers(member, batch, 4 * size, origin, peak, kernel.error);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jiang-64qam all", "= 2*y[m-1]*y[m] + a*y[m-1] + b*y[m] + c"})
  void everyPointOfAZoom(String name) {
    for (int m : new int[] {3, 7, 11}) {
      Space space = Fixtures.family(name).space(m);
      PathKernel kernel = new PathKernel(lanes, m);
      for (int wanted : new int[] {Peak.EXACT, 32, 1024}) {
        CellZoom zoom = new CellZoom(lanes, Resolution.upTo(m, 16, wanted));
        for (int trial = 0; trial < 40; trial++) {
          CosetMember member = (CosetMember) space.sample(m, trial);
          long origin = Circle.phase(random.nextLong(), 16L << m);
          WeightStep left = new WeightStep(member, true);
          WeightStep right = new WeightStep(member, false);
          kernel.load(member, left, right);
          zoom.load(member, left.before == 1 ? right : left);

          float peak = zoom.run(origin, powers, 0);

          assertPowers(member, zoom.points, zoom.points.size, origin, peak, kernel.error);
        }
      }
    }
  }

  private void assertPowers(
      CosetMember member, PointBatch batch, int count, long origin, float peak, double error) {
    Envelope sum = new Envelope.Sum(Word.of(member.symbols()));
    float largest = 0;
    double worst = 0;
    for (int i = 0; i < count; i++) {
      worst = Math.max(worst, Math.abs(powers[i] - sum.power(origin + batch.phase(i))));
      largest = Math.max(largest, powers[i]);
    }
    assertThat(worst).isLessThan(error);
    assertThat(peak).isEqualTo(largest);
  }
}
