package dev.crest.channel;

import dev.crest.code.UnscaledCode;
import dev.crest.sequence.Sequence;
import java.io.Serializable;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The words on which a transmitter's {@link Levels} are measured. They are the same in every study,
 * and numbered, so that any executor can measure any of them.
 *
 * <p>The levels set the noise, so a simulation that has been begun must keep its sample. The rules
 * for it therefore have a number, the <b>plan</b>, which its checkpoints name.
 *
 * @param whole whether they are all the words of the code, or else random ones
 */
public record LevelSample(int words, boolean whole) implements Serializable {
  /** Plan 1 takes as many words at any length. Plan 2 takes fewer long ones. */
  public static final int NEWEST_PLAN = 2;

  /** Codes of up to so many bits are taken whole. */
  private static final int SMALL = 16;

  private static final int WORDS = 20_000;

  /**
   * From here on, plan 2 halves the words as their transform doubles. The symbols are then as many.
   */
  private static final int LONG_M = 12;

  /** A rough sample has about so many symbols. */
  private static final int ROUGH_SYMBOLS = 1 << 16;

  /**
   * What one word A and its output Y, with the precoding undone, add to the levels: ‖A‖², Re⟨Y, A⟩,
   * and ‖Y‖² in and out of the band.
   */
  public record Energies(double word, double correlation, double inBand, double outside) {}

  public static LevelSample of(Transmitter transmitter, int plan) {
    UnscaledCode code = transmitter.code();
    int halvings = plan == 1 ? 0 : Math.max(0, transmitter.tones().fftBits() - LONG_M);
    return code.bits() <= SMALL - halvings
        ? new LevelSample(1 << code.bits(), true)
        : new LevelSample(WORDS >> halvings, false);
  }

  static LevelSample rough(Transmitter transmitter) {
    return new LevelSample(
        Math.max(2, Math.min(256, ROUGH_SYMBOLS / transmitter.tones().fftSize())), false);
  }

  /** Sends the words through the stages, each by its number. For one thread. */
  public IntFunction<Energies> measurer(Transmitter transmitter) {
    WordSource source = WordSource.of(transmitter.code());
    Function<Sequence, Spectrum> sender = transmitter.sender();
    return number -> {
      Sequence a = (whole ? source.numbered() : source.sampled()).apply(number);
      Spectrum output = sender.apply(a);
      Sequence y = output.precoding().undo(output.band());
      double correlation = 0;
      for (int i = 0; i < y.length(); i++) {
        correlation += y.re(i) * a.re(i) + y.im(i) * a.im(i);
      }
      return new Energies(a.energy(), correlation, y.energy(), output.outside());
    };
  }

  /**
   * From those of all the words. They must be in order, so that no bit of a sum depends on who
   * measured them.
   */
  public Levels levels(UnscaledCode code, Collection<Energies> each) {
    // A sample's words are a little stronger or weaker than the code's. That much is known.
    double sent = each.stream().mapToDouble(Energies::word).sum();
    return new Levels(
        each.stream().mapToDouble(Energies::correlation).sum() / sent,
        each.stream().mapToDouble(Energies::inBand).sum() / sent * code.meanEnergy(),
        each.stream().mapToDouble(Energies::outside).sum() / sent * code.meanEnergy(),
        whole ? 0 : words);
  }
}
