package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.precise.FourPoints;
import dev.crest.sequence.Peak;
import dev.crest.sequence.Tones;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Measures the peaks of several words at once on a grid, with one word in each vector lane. It is
 * for short words without a structure to use, whose few points would leave a {@link Transform} with
 * little to do in each loop. For one thread: load some lanes, measure, and read their brackets.
 *
 * <p>A grid of oversampling L falls into L <b>parts</b>. Part q has the instants q, L + q, 2L + q
 * and so on, and takes one fast Fourier transform of the tones' own size. That decimates in time,
 * by levels of radix 4, after one of radix 2 if the size needs it. The part's delay is in the
 * factors, which all lanes share.
 */
public final class WordBatch implements MemberBrackets {
  /** A shorter transform has only one level, and the loops need a first and a last. */
  static final int SHORTEST = 8;

  /** Beyond this the lanes' words leave the cache, and a {@link Transform} is the quicker. */
  private static final int LONGEST = 1024;

  /** Beyond this it pays to interpolate between the points of a coarser grid. */
  private static final int FINEST = 16;

  /**
   * Short parts are transformed together, up to so many points in all, so that no loop is short.
   */
  private static final int GROUP = 128;

  /** The rows that fit the first cache. */
  private static final int CACHED = 256;

  /**
   * Floats between the runs of {@link #data}, so that they do not compete for the same sets of the
   * cache.
   */
  private static final int GAP = 6 * Lanes.BLOCK;

  /**
   * Runs of <b>rows</b>. A row has a complex number for each lane: a vector of the real parts, and
   * then one of the imaginary parts. The words' symbols come first, and stay as they are.
   */
  final float[] data;

  /**
   * For each of the first rows, the symbol that it holds, or −1. Its bin is the row's number with
   * the digits reversed.
   */
  final int[] symbols;

  /** The symbols of a word. */
  final int length;

  /** How many parts go together. */
  final int together;

  /** Where the rows begin in which those are transformed. Each point has a row for each of them. */
  final int work;

  /** How many those rows are. */
  final int workRows;

  /** Where the vector is that has each lane's largest power so far. */
  final int peaks;

  /** See {@link BatchFactors}. */
  final float[] factors;

  /**
   * Where the vectors begin that have the largest of the four powers of each butterfly of a last
   * level.
   */
  private final int tops;

  private final Lanes lanes;
  private final int oversampling;
  private final int firstPart;
  private final int groups;
  private final boolean hasHalves;
  private final FloatAlphabet alphabet = new FloatAlphabet();
  private final FourPoints doubles;
  private final BatchError error;

  /** For each lane, the size of the largest symbol that its word may have. */
  private final double[] largest;

  /** Whether it is the quickest way to measure such words. */
  public static boolean suits(Tones tones, int oversampling) {
    return oversampling != Peak.EXACT
        && oversampling <= FINEST
        && tones.fftSize() >= SHORTEST
        && tones.fftSize() <= LONGEST;
  }

  public WordBatch(Tones tones, int oversampling, Lanes lanes) {
    this(tones, oversampling, 0, lanes);
  }

  /** One that looks only at the instants halfway between those of oversampling 1. */
  static WordBatch halfway(Tones tones, Lanes lanes) {
    return new WordBatch(tones, 2, 1, lanes);
  }

  private WordBatch(Tones tones, int oversampling, int firstPart, Lanes lanes) {
    this.lanes = lanes;
    this.oversampling = oversampling;
    this.firstPart = firstPart;
    int size = tones.fftSize();
    int parts = oversampling - firstPart;
    hasHalves = tones.fftBits() % 2 == 1;
    together = Math.max(1, Math.min(parts, GROUP / size));
    groups = parts / together;
    workRows = together * size;
    work = PlanePool.ALIGNED + 2 * size * lanes.width + GAP;
    peaks = work + 2 * workRows * lanes.width + GAP;
    tops = peaks + GAP;
    data = PlanePool.large(tops + parts * size / 4 * lanes.width);
    length = tones.count();
    symbols = new int[size];
    Arrays.fill(symbols, -1);
    for (int i = 0; i < length; i++) {
      symbols[reversed(tones.bin(i), size)] = i;
    }
    factors = BatchFactors.of(size, oversampling, firstPart, together);
    doubles = new FourPoints(tones, oversampling);
    error = BatchError.of(tones);
    largest = new double[lanes.width];
  }

  private static int reversed(int bin, int size) {
    return size <= 2 ? bin : bin % 4 * (size / 4) + reversed(bin / 4, size / 4);
  }

  /** How many words it takes at once. */
  public int lanes() {
    return lanes.width;
  }

  /** Puts a word into a lane. Its symbols are in their own order, not in their bins. */
  public void load(int lane, Word word) {
    alphabet.load(word.alphabet(), 1);
    lanes.batches.load(data, lane, alphabet, word.letters(), symbols);
    largest[lane] = alphabet.largest;
  }

  /**
   * Puts one word into all lanes, with each symbol times j to the power of its two bits in that
   * lane.
   */
  void loadTurned(Word word, LaneBits turns) {
    alphabet.load(word.alphabet(), 1);
    lanes.batches.loadTurned(data, alphabet, word.letters(), symbols, turns.ints);
    Arrays.fill(largest, alphabet.largest);
  }

  /** Fills each lane with the points whose numbers are its bits. None is above a size. */
  void loadPoints(SampleLoader.LevelTable points, LaneBits numbers, double size) {
    lanes.batches.loadPoints(data, points, numbers, symbols);
    Arrays.fill(largest, size);
  }

  /** Measures all lanes. */
  public void measure() {

    int quarter = workRows / 4;
    for (int group = 0; group < groups; group++) {
      int z = group * (factors.length / groups);
      mergeBelow(0, workRows, z);
      lanes.batches.powers(
          this, z + levelStart(quarter), tops + group * quarter * lanes.width, group == 0);
    }
  }

  /**
   * Takes the working rows from one up to another through all levels below the one that joins them.
   * It recurses until they fit the cache.
   */
  private void mergeBelow(int from, int to, int z) {
    int last = (to - from) / 4;
    if (to - from > CACHED) {
      for (int start = from; start < to; start += last) {
        mergeBelow(start, start + last, z);
        lanes.batches.mergeQuarters(this, start, start + last, last / 4, z + levelStart(last / 4));
      }
      return;
    }
    if (hasHalves) {
      lanes.batches.mergeHalves(this, from, to, z);
    } else {
      lanes.batches.firstQuarters(this, from, to, z);
    }
    for (int quarter = (hasHalves ? 2 : 4) * together; quarter < last; quarter *= 4) {
      lanes.batches.mergeQuarters(this, from, to, quarter, z + levelStart(quarter));
    }
  }

  /** Where, among a group's factors, those of the level with such quarters begin. */
  private int levelStart(int quarter) {
    return 2 * (quarter - together);
  }

  private double error(int lane) {
    return error.at(data[peaks + lane], largest[lane]);
  }

  @Override
  public double low(int lane) {
    return data[peaks + lane] - error(lane);
  }

  @Override
  public double high(int lane) {
    return data[peaks + lane] + error(lane);
  }

  /**
   * The bracket of a lane, which closes in one step. For that it asks for the lane's word again.
   */
  public Bracket bracket(int lane, Supplier<Word> word) {
    return new Bracket(low(lane), high(lane)) {
      @Override
      public boolean tighten() {
        if (low == high) {
          return false;
        }
        low = peakInDoubles(lane, word.get());
        high = low;
        return true;
      }
    };
  }

  /** Evaluates again each butterfly whose floats leave it open that it holds the peak. */
  private double peakInDoubles(int lane, Word word) {
    float least = (float) (low(lane) - error(lane));
    int quarter = workRows / 4;
    double peak = 0;
    for (int k = 0, at = tops + lane; k < groups * quarter; k++, at += lanes.width) {
      if (data[at] >= least) {
        int part = firstPart + k / quarter * together + k % together;
        peak =
            Math.max(
                peak, doubles.largestPower(word, k % quarter / together * oversampling + part));
      }
    }
    return peak;
  }
}
