package dev.crest.stats;

/**
 * The random numbers of one sample: SplitMix64, started from the seed and the sample's number
 * alone. It is spelt out here because published results depend on every bit of it.
 */
public final class Draws {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  public Draws(long seed, long sample) {
    state = mix(mix(seed) + GAMMA * (sample + 1));
  }

  /** SplitMix64's bijection of 64-bit words. */
  public static long mix(long word) {
    long z = (word ^ (word >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** 64 random bits. */
  public long bits() {
    state += GAMMA;
    return mix(state);
  }

  /** A number from 0 to bound − 1, each exactly as likely as any other. */
  public long below(long bound) {
    while (true) {
      long word = bits() >>> 1;
      long fraction = (2 * bound * word) >>> 1; // the low 63 bits of bound·word
      if (fraction >= bound || fraction >= Long.remainderUnsigned(Long.MIN_VALUE, bound)) {
        return Math.multiplyHigh(bound, word) << 1 | (bound * word) >>> 63;
      }
    }
  }
}
