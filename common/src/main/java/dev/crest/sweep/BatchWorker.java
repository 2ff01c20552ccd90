package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.family.Member;
import dev.crest.family.PackedSamples;
import dev.crest.family.Space;
import dev.crest.family.Word;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.SampleLoader;
import dev.crest.kernel.WordBatch;
import dev.crest.sequence.Normalization;
import org.jspecify.annotations.Nullable;

/**
 * Measures the members of a {@link MemberSweep} several at a time, and counts them in their order.
 */
final class BatchWorker implements Sweep.Worker {
  private final Space space;
  private final MemberOrbits orbits;
  private final WordBatch batch;

  /** If there is one, members are built only when they are in doubt. */
  private final @Nullable SampleLoader loader;

  /** Those in the lanes, as far as they have been built. */
  private final @Nullable Member[] members;

  /**
   * Whether all members have one bound and one power to divide by, and no offset to be credited to.
   */
  private final boolean alike;

  BatchWorker(Curve curve, Space space, MemberOrbits orbits, Lanes lanes) {
    this.space = space;
    this.orbits = orbits;
    batch = new WordBatch(curve.tones(), curve.oversampling(), lanes);
    members = new Member[batch.lanes()];
    alike = curve.normalization() == Normalization.CODE && !(space instanceof CosetSpace);
    loader =
        PackedSamples.of(space, curve.seed())
            .filter(samples -> curve.isSampled())
            .flatMap(samples -> SampleLoader.of(batch, samples))
            .orElse(null);
  }

  @Override
  public void run(long from, long to, ShardCounter counter) {
    Binner binner = counter.binner();
    binner.begin(space, orbits.anchor(from), orbits.size());
    for (long first = from; first < to; first += members.length) {
      int count = (int) Math.min(members.length, to - first);
      load(first, count);
      batch.measure();
      if (alike) {
        for (int lane = binner.tryCount(batch, 0, count, 1);
            lane < count;
            lane = binner.tryCount(batch, lane + 1, count, 1)) {
          count(lane, member(first, lane), counter);
        }
      } else {
        for (int lane = 0; lane < count; lane++) {
          Member member = member(first, lane);
          binner.begin(space, member, orbits.size());
          count(lane, member, counter);
        }
      }
    }
  }

  private void load(long first, int count) {
    if (loader != null) {
      loader.load(first);
      return;
    }
    for (int lane = 0; lane < count; lane++) {
      Member member = orbits.anchor(first + lane);
      batch.load(lane, Word.of(member));
      members[lane] = member;
    }
  }

  private Member member(long first, int lane) {
    Member built = members[lane];
    return built == null ? orbits.anchor(first + lane) : built;
  }

  private void count(int lane, Member member, ShardCounter counter) {
    counter.count(batch.bracket(lane, () -> Word.of(member)), orbits.around(member));
  }
}
