package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.precoding.CandidateChoice;
import dev.crest.precoding.Candidates;
import dev.crest.precoding.PartialSequences;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Tones;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the candidate that a {@link CandidateChoice} takes, without measuring them all. For one
 * thread.
 *
 * <p>A {@link CandidateScreen} gives each a lower bound. They are then measured from the lowest
 * bound on, until the next bound is above the best peak so far. Only if the brackets of several
 * overlap at the end do doubles decide between them.
 */
public final class ChoiceKernel {
  /** Longer words are not screened, which would take hundreds of megabytes. */
  private static final int LONGEST_SCREENED = 1 << 16;

  /** A bracket of this share of its peak tells nearly all candidates apart. */
  private static final double NARROW = 1e-3;

  /** A candidate that is above the best by this factor is no tie, whatever doubles round to. */
  private static final double BEYOND_A_TIE = 1 + 2 * CandidateChoice.TIE;

  /** Turns are kept for no more symbols than these, over all candidates. */
  static final int KEPT_TURNS = 1 << 18;

  private final Candidates candidates;
  private final int length;
  private final MemberKernel kernel;
  private final TurnedWords word;
  private final CandidateScreen screen;
  private final double[] lows;

  /** The turns of the first candidates. */
  private final int[][] turns;

  /** The candidates that have been measured, and were then still in the running. */
  private final List<Chosen> contenders = new ArrayList<>();

  /** A power that some candidate's peak does not exceed. */
  private double best;

  public ChoiceKernel(CandidateChoice choice, Tones tones, Lanes lanes) {
    candidates = choice.candidates();
    length = tones.count();
    kernel = new MemberKernel(tones, choice.oversampling(), lanes);
    word = new TurnedWords(tones, choice.spread());
    screen = screen(choice, tones, lanes);
    lows = new double[candidates.count()];
    turns = new int[Math.min(lows.length, KEPT_TURNS / length)][];
    Arrays.setAll(turns, k -> candidates.turns(k, length));
  }

  private static CandidateScreen screen(CandidateChoice choice, Tones tones, Lanes lanes) {
    if (choice.candidates().count() > 1 && tones.fftSize() <= LONGEST_SCREENED) {
      if (choice.candidates() instanceof PartialSequences sequences) {
        return new BlockScreen(sequences, tones, choice.oversampling(), lanes);
      } else if (choice.candidates() instanceof SelectedMapping mapping
          && tones.fftSize() >= WordBatch.SHORTEST) {
        return new MappingScreen(mapping, tones, choice.oversampling(), lanes);
      }
    }
    return (word, lows) -> Arrays.fill(lows, 0);
  }

  /** A candidate, and the bracket around its peak. That lasts until the next word is chosen for. */
  public final class Chosen extends Bracket {
    private final int candidate;
    private @Nullable Bracket again;

    private Chosen(int candidate, double low, double high) {
      super(low, high);
      this.candidate = candidate;
    }

    public int candidate() {
      return candidate;
    }

    /** What the bins carry for it. */
    public Word sent() {
      return placed(candidate);
    }

    /** The kernel has gone on to other candidates, so this one is first measured again. */
    @Override
    public boolean tighten() {
      again = again == null ? measure(candidate) : again;
      boolean tightened = again.tighten();
      low = again.low();
      high = again.high();
      return tightened;
    }
  }

  public Chosen choose(Word symbols) {
    word.load(symbols);
    screen.lowerBounds(word, lows);
    contenders.clear();
    best = Double.POSITIVE_INFINITY;
    int lowest = 0;
    for (int k = 1; k < lows.length; k++) {
      lowest = lows[k] < lows[lowest] ? k : lowest;
    }
    visit(lowest);
    for (int candidate : othersByBound(lowest)) {
      if (lows[candidate] <= best * BEYOND_A_TIE) {
        visit(candidate);
      }
    }
    contenders.removeIf(contender -> contender.low() > best * BEYOND_A_TIE);
    return contenders.size() == 1 ? contenders.get(0) : breakTie();
  }

  private Word placed(int candidate) {
    return word.placed(
        candidate < turns.length ? turns[candidate] : candidates.turns(candidate, length));
  }

  private Bracket measure(int candidate) {
    return kernel.measure(placed(candidate));
  }

  private void visit(int candidate) {
    double limit = best * BEYOND_A_TIE;
    Bracket bracket =
        measure(candidate).until((low, high) -> low > limit || high - low < NARROW * high);
    if (bracket.low() <= limit) {
      best = Math.min(best, bracket.high());
      contenders.add(new Chosen(candidate, bracket.low(), bracket.high()));
    }
  }

  /** The candidates but one that may still beat the best, from the lowest bound on. */
  private int[] othersByBound(int visited) {
    // Positive floats sort as their bits do, so each key is a bound's bits and then the number.
    long[] keys = new long[lows.length];
    int count = 0;
    for (int k = 0; k < lows.length; k++) {
      if (k != visited && lows[k] <= best * BEYOND_A_TIE) {
        keys[count++] = (long) Float.floatToRawIntBits((float) lows[k]) << Integer.SIZE | k;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] others = new int[count];
    Arrays.setAll(others, k -> (int) keys[k]);
    return others;
  }

  private Chosen breakTie() {
    contenders.sort(Comparator.comparingInt(Chosen::candidate));
    double[] peaks = new double[contenders.size()];
    Arrays.setAll(
        peaks, k -> measure(contenders.get(k).candidate).until((low, high) -> false).low());
    return contenders.get(CandidateChoice.firstOfLowest(peaks));
  }
}
