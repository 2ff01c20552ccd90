package dev.crest.family;

import dev.crest.sequence.Correlation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The set of least star among those that a member's construction offers.
 *
 * @param set the member, then its mate or the rest of its set
 * @param correlation their summed correlations
 */
public record Star(List<Sequence> set, Correlation correlation) {
  /** Nothing for a member that has no mate. */
  public static Optional<Star> of(Member member, Sequence symbols) {
    return member.sets(symbols).stream()
        .map(set -> new Star(set, Correlation.of(set)))
        .min(Comparator.comparingDouble(star -> star.correlation.star()));
  }

  /** The same set on some tones, whose star bounds the peaks there. */
  public Star on(Tones tones) {
    return tones.isAdjacent()
        ? this
        : new Star(set, Correlation.of(set.stream().map(tones::place).toList()));
  }
}
