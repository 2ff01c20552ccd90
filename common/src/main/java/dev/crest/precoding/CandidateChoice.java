package dev.crest.precoding;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rule by which a transmitter chooses among a word's candidates: the lowest peak on a grid, as
 * the tones will carry it. Its methods try every candidate, and are the reference for the kernels.
 *
 * @param spread whether the chosen one is spread afterwards
 */
public record CandidateChoice(Candidates candidates, boolean spread, int oversampling)
    implements Serializable {
  /** Peaks within this share of the lowest are a tie, and the first of them is chosen. */
  public static final double TIE = 1e-9;

  public Precoding precoding(int candidate, int length) {
    return new Precoding(candidates.turns(candidate, length), spread);
  }

  /** The number of the candidate that is sent. */
  public int choose(Sequence word, Tones tones) {
    return firstOfLowest(
        IntStream.range(0, candidates.count())
            .mapToDouble(k -> tones.peak(precoding(k, word.length()).apply(word), oversampling))
            .toArray());
  }

  /** The place of the first of some peaks that ties with the lowest. */
  public static int firstOfLowest(double[] peaks) {
    double limit = Arrays.stream(peaks).min().orElseThrow() * (1 + TIE);
    int first = 0;
    while (peaks[first] > limit) {
      first++;
    }
    return first;
  }
}
