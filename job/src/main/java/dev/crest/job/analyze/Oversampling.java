package dev.crest.job.analyze;

import dev.crest.InputException;
import dev.crest.job.study.Setting;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instants at which the user wants the peak taken.
 *
 * @param oversampling L, or 0 if none was given
 * @param sizes the transform's size for all sequences or for each, or none
 */
public record Oversampling(int oversampling, List<Integer> sizes) {
  private static final int MAX_POINTS = 1 << 24;

  public static Oversampling of(@Nullable String oversampling, @Nullable String sizes) {
    Setting factor = new Setting(oversampling == null ? "exact" : oversampling, "--oversampling");
    return new Oversampling(
        factor.word().equals("exact")
            ? 0
            : (int) factor.whole(1, 1024, "exact, or a whole number from 1 to 1024"),
        sizes == null
            ? List.of()
            : Arrays.stream(sizes.split(",", -1))
                .map(size -> new Setting(size, "--fft-size"))
                .map(size -> (int) size.whole(1, MAX_POINTS, "a whole number from 1 to 2^24"))
                .toList());
  }

  public boolean isExact() {
    return oversampling == 0 && sizes.isEmpty();
  }

  public void require(int sequences) {
    if (sizes.size() > 1 && sizes.size() != sequences) {
      throw new InputException("give one size, or one for each of the " + sequences + " sequences")
          .at("--fft-size");
    }
  }

  /** The peak of the sequence with this number, by the reference route. */
  double peak(int number, Sequence a) {
    return isExact() ? Peak.of(a, Peak.EXACT) : Fourier.peak(a, points(number, a.length()));
  }

  /** The points of the grid for the sequence with this number, from 1. */
  int points(int number, int length) {
    int size = sizes.isEmpty() ? length : sizes.get(sizes.size() == 1 ? 0 : number - 1);
    long points = (long) size * Math.max(1, oversampling);
    if (size < length) {
      throw new InputException(
              String.format(
                  "sequence %d has %d symbols, which do not fit in %d. Give a larger size, or one"
                      + " for each sequence, such as 64,128",
                  number, length, size))
          .at("--fft-size");
    }
    if (points > MAX_POINTS) {
      throw new InputException("the grid would have more than 2^24 points. Leave the option out")
          .at("--oversampling");
    }
    return (int) points;
  }

  /** As the summary table has it. */
  public String label() {
    String factor = oversampling == 0 ? "" : Integer.toString(oversampling);
    if (sizes.isEmpty()) {
      return oversampling == 0 ? "exact" : factor;
    }
    return (factor + " fft-size=" + String.join(",", sizes.stream().map(String::valueOf).toList()))
        .strip();
  }
}
