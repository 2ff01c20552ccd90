package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precoding.Precoding;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;

/**
 * Gives one word with its symbols turned or left out, then spread if that is asked for, and in the
 * bins of their tones: as a {@link Transform} takes it. Without spreading that only changes
 * letters, in an alphabet that has each symbol with its four turns, and 0. For one thread.
 */
final class TurnedWords {
  /** The turn of a symbol that is left out. */
  static final int ABSENT = -1;

  private final Tones tones;
  private final boolean spread;

  // Filled anew for each word that it gives.
  private final int[] letters;
  private final int[] bins;

  private Word word = new Word(Sequence.of(1, i -> 0, i -> 0), new int[0]);

  /** Letter 0 is 0, and letter 4k + t + 1 is the word's letter k times j^t. */
  private Sequence alphabet = word.alphabet();

  TurnedWords(Tones tones, boolean spread) {
    this.tones = tones;
    this.spread = spread;
    letters = new int[tones.count()];
    bins = new int[tones.isPlain() ? 0 : tones.fftSize()];
  }

  @SuppressWarnings("ReferenceEquality")
  void load(Word next) {
    if (next.alphabet() != word.alphabet()) {
      alphabet = withTurns(next.alphabet());
    }
    word = next;
  }

  private static Sequence withTurns(Sequence symbols) {
    double[] re = new double[4 * symbols.length() + 1];
    double[] im = new double[re.length];
    for (int k = 0; k < symbols.length(); k++) {
      re[4 * k + 1] = symbols.re(k);
      im[4 * k + 1] = symbols.im(k);
      for (int at = 4 * k + 2; at <= 4 * k + 4; at++) {
        re[at] = -im[at - 1];
        im[at] = re[at - 1];
      }
    }
    return Sequence.of(re, im);
  }

  /** The word as it was loaded. */
  Word word() {
    return word;
  }

  boolean isSpread() {
    return spread;
  }

  /** The word with these turns, and spread. Its symbols are in their own order. */
  Sequence spread(int[] turns) {
    turn(turns);
    return Precoding.SPREAD.apply(alphabet.pick(letters));
  }

  /** What the bins carry for these turns. It lasts until the next call. */
  Word placed(int[] turns) {
    if (spread) {
      return Word.of(tones.place(spread(turns)));
    }
    turn(turns);
    if (tones.isPlain()) {
      return new Word(alphabet, letters);
    }

    for (int i = 0; i < letters.length; i++) {
      bins[tones.bin(i)] = letters[i];
    }
    return new Word(alphabet, bins);
  }

  private void turn(int[] turns) {
    int[] own = word.letters();

    for (int i = 0; i < letters.length; i++) {
      // The mask is 0 for a symbol that is absent. Without a branch, the compiler takes many at
      // once.
      letters[i] = (4 * own[i] + turns[i] + 1) & ~(turns[i] >> 31);
    }
  }
}
