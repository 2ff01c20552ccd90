package dev.crest.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crest.Fixtures;
import dev.crest.family.PackedSamples;
import dev.crest.family.Space;
import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.sequence.Normalization;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.sequence.Turn;
import dev.crest.sweep.Curve;
import dev.crest.sweep.Plan;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The batch against the reference route. */
@Tag("kernel")
class WordBatchTest {
  /** Full transforms, and ones with a gap or with falling tones. */
  private static List<Tones> layouts(int size) {
    return List.of(Tones.adjacent(size), Tones.aroundDc(size / 4 * 3), Tones.of(size - 1, 3, 0));
  }

  /** Noise, or symbols that all add up at one angle, where the partial sums are largest. */
  private static Sequence word(Tones tones, Random random) {
    double scale = Math.exp(3 * random.nextGaussian());
    return random.nextInt(4) > 0
        ? Sequence.of(
            tones.count(), i -> scale * random.nextGaussian(), i -> scale * random.nextGaussian())
        : Sequence.of(
            tones.count(),
            i -> scale * Turn.cos(0.1 - tones.bin(i) / 8.0),
            i -> scale * Turn.sin(0.1 - tones.bin(i) / 8.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void eachLaneHasANarrowBracketThatClosesOnItsPeak(int oversampling) {
    Random random = new Random(oversampling);
    for (int size = WordBatch.SHORTEST; size <= 4096; size *= 2) {
      for (Tones tones : layouts(size)) {
        WordBatch batch = new WordBatch(tones, oversampling, Lanes.best());
        for (int round = 0; round < 2; round++) {
          List<Sequence> words =
              Stream.generate(() -> word(tones, random)).limit(batch.lanes()).toList();
          IntStream.range(0, batch.lanes())
              .forEach(lane -> batch.load(lane, Word.of(words.get(lane))));
          batch.measure();
          for (int lane = 0; lane < batch.lanes(); lane++) {
            Sequence word = words.get(lane);
            double peak = tones.peak(word, oversampling);
            assertThat(peak).isBetween(batch.low(lane), batch.high(lane));
            assertThat(batch.high(lane) - batch.low(lane))
                .isLessThan(3e-4 * Math.sqrt(Math.max(1, size / 1024.0)) * peak);
            Bracket closed = batch.bracket(lane, () -> Word.of(word)).until((low, high) -> false);
            assertThat(closed.low())
                .isEqualTo(closed.high())
                .isCloseTo(peak, withinPercentage(1e-11));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bpsk", "qpsk", "16qam"})
  void samplesFromTheirBitsAreThoseOfTheSpace(String constellation) {
    for (Tones tones : List.of(Tones.adjacent(8), Tones.aroundDc(52), Tones.adjacent(129))) {
      Space space = Fixtures.family("uncoded " + constellation).spaceOfLength(tones.count());
      WordBatch batch = new WordBatch(tones, 4, Lanes.best());
      SampleLoader.of(batch, PackedSamples.of(space, -7).orElseThrow()).orElseThrow().load(1000);
      batch.measure();
      for (int lane = 0; lane < batch.lanes(); lane++) {
        assertThat(tones.peak(space.sample(-7, 1000 + lane).symbols(), 4))
            .isBetween(batch.low(lane), batch.high(lane));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bpsk", "pi2-bpsk", "8psk", "16psk", "16qam", "64qam", "256qam"})
  void aSampledCurveHasTheBinsOfTheReferenceRoute(String constellation) {
    for (Normalization normalization : Normalization.values()) {
      Curve curve =
          new Curve(
              Fixtures.family("uncoded " + constellation),
              Tones.aroundDc(12),
              3001,
              5,
              4,
              normalization,
              0.001,
              false);
      Plan plan = new Plan(curve);
      Map<Long, Long> expected =
          LongStream.range(0, 3001)
              .mapToObj(
                  k ->
                      curve
                          .bins()
                          .of(curve.pmepr(plan.space(), plan.space().sample(5, k).symbols())))
              .collect(Collectors.groupingBy(bin -> bin, Collectors.counting()));
      assertThat(Fixtures.histogram(plan.run())).isEqualTo(expected);
    }
  }
}
