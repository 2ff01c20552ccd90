package dev.crest.job.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One finished curve of error rates. {@link ErrorRows} stores it in the table {@code errors}, whose
 * columns docs/simulation.md explains.
 *
 * @param figure the title of the figure that it is drawn in, or null for the study's one figure
 * @param points by rising Eb/N0
 */
public record ErrorCurve(
    String name,
    @Nullable String figure,
    SentCode code,
    StageColumns stages,
    ChannelColumns channel,
    Effort effort,
    PeakPower peak,
    Distortion distortion,
    List<Point> points) {
  /** The code whose words were sent, with n symbols and so many bits in each. */
  public record SentCode(
      String family,
      String constellation,
      @Nullable String permutations,
      int m,
      int n,
      PlacementColumns placement,
      int bits) {}

  /** The seed of the words, and the word errors or the words at which a point ends. */
  public record Effort(long seed, long errors, long maxWords) {}

  /**
   * How far the transmitter's peak lies above its mean power, which the peak Eb/N0 adds to the
   * Eb/N0.
   */
  public sealed interface PeakPower {}

  /**
   * Without an amplifier: some word has the low PMEPR, and none is above the high one. That is
   * infinite if nothing is known of it.
   */
  public record LargestPmepr(double low, double high) implements PeakPower {}

  /**
   * With an amplifier. Its back-offs, and its power out of the band, are in dB.
   *
   * @param limit what the back-off was chosen to keep that power within, or null if it was given
   */
  public record Amplified(
      double backoff,
      double smoothness,
      double outputBackoff,
      double outOfBand,
      @Nullable Double limit)
      implements PeakPower {}

  /**
   * What clipping and an amplifier do to the words.
   *
   * @param evm the error vector magnitude; null without either, and in the results of Crest 1.1
   * @param sample how many words it and the other means of the output are from, or null for the
   *     whole code
   */
  public record Distortion(@Nullable Double evm, @Nullable Integer sample) {}

  /** So many wrong words or bits, their share, and its 95% interval. */
  public record Rate(long errors, double value, double low, double high) {}

  /**
   * The counts at one Eb/N0.
   *
   * @param estimate of the word error rate, from the nearest neighbours, if they are known
   */
  public record Point(
      double ebn0,
      double peakEbn0,
      long words,
      Rate wordRate,
      Rate bitRate,
      @Nullable Double estimate,
      double seconds) {}

  /** The same curve under another name, in no figure of its own. */
  public ErrorCurve renamed(String other) {
    return new ErrorCurve(other, null, code, stages, channel, effort, peak, distortion, points);
  }
}
