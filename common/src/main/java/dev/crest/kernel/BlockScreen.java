package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Resolution;
import dev.crest.precoding.PartialSequences;
import dev.crest.sequence.Tones;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Screens the candidates of partial transmit sequences, at oversampling 2. The envelope is linear
 * in the symbols, so it takes one {@link Transform} for each block, and a candidate is a sum of
 * those. Candidates that agree in their first blocks share that part of the sum.
 */
final class BlockScreen implements CandidateScreen {
  private final Lanes lanes;
  private final int phases;
  private final Transform transform;
  private final float[] unusedPowers;

  /** For each block, the turns that leave out all the others. */
  private final int[][] alone;

  /** For each block, the bins outside which it is empty unless it is spread. */
  private final PlaceRange[] spans;

  /** The amplitudes of each block. */
  private final ComplexPlanes[] blocks;

  /** For each block but the last, the sum up to it, with the phases that are being tried. */
  private final ComplexPlanes[] sums;

  private final float[] pair = new float[2];

  /** For two blocks or more, of which none is empty. */
  BlockScreen(PartialSequences sequences, Tones tones, int oversampling, Lanes lanes) {
    this.lanes = lanes;
    phases = sequences.phases();
    transform = new Transform(lanes, Resolution.upTo(tones.fftBits(), 2, oversampling));
    unusedPowers = PlanePool.create(transform.points);
    int[] blockOfEach = sequences.blockOfEach(tones.count());
    alone = new int[sequences.blocks()][];
    Arrays.setAll(
        alone,
        block ->
            Arrays.stream(blockOfEach).map(own -> own == block ? 0 : TurnedWords.ABSENT).toArray());
    spans = new PlaceRange[alone.length];
    for (int block = 0; block < spans.length; block++) {
      int[] turns = alone[block];
      IntSummaryStatistics bins =
          IntStream.range(0, turns.length)
              .filter(i -> turns[i] == 0)
              .map(tones::bin)
              .summaryStatistics();
      spans[block] = new PlaceRange(bins.getMin(), bins.getMax() + 1);
    }
    blocks = new ComplexPlanes[alone.length];
    Arrays.setAll(blocks, block -> new ComplexPlanes(transform.points));
    sums = new ComplexPlanes[alone.length - 1];
    Arrays.setAll(sums, block -> block == 0 ? blocks[0] : new ComplexPlanes(transform.points));
  }

  @Override
  public void lowerBounds(TurnedWords word, double[] lows) {
    double slip = 0;
    double size = 0;
    for (int block = 0; block < blocks.length; block++) {
      Word placed = word.placed(alone[block]);
      PlaceRange used = word.isSpread() ? new PlaceRange(0, placed.letters().length) : spans[block];
      Transform.Result result = transform.apply(placed, used, 1, unusedPowers, 0, blocks[block]);
      slip += result.slip();
      size += Math.sqrt(result.peak());
    }
    // No sum is larger than that size, and each block adds one rounding of it.
    slip += blocks.length * Lanes.ROUNDING * size;
    tryPhases(1, 0, lows, new Transform.Result((float) (size * size), slip).error());
  }

  /**
   * Goes through the phases of the blocks from one on. Those before it have given the first digits
   * of a candidate's number.
   */
  private void tryPhases(int block, int digits, double[] lows, double error) {
    if (block < sums.length) {
      for (int phase = 0; phase < phases; phase++) {
        lanes.blocks.add(
            sums[block - 1], blocks[block], phase * 4 / phases, sums[block], transform.points);
        tryPhases(block + 1, digits * phases + phase, lows, error);
      }
      return;
    }
    for (int phase = 0; phase < phases / 2; phase++) {
      lanes.blocks.peaks(sums[block - 1], blocks[block], phase, pair, transform.points);
      lows[digits * phases + phase] = pair[0] - error;
      lows[digits * phases + phase + phases / 2] = pair[1] - error;
    }
  }
}
