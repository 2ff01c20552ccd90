package dev.crest.job.spark;

/**
 * Sizes the rounds of some work, from the time that the earlier ones took.
 *
 * <p>A round should last about as long as the time between checkpoints. But each round has an
 * <b>overhead</b>, in Spark and in saving its checkpoint, however small it is. If rounds were only
 * made smaller until they fit, a short time on a busy machine would leave nothing but overhead. So
 * a round may last some times its overhead.
 */
final class RoundPace {
  /** The first shards may be quicker than the others, so a round grows by so much at most. */
  private static final int GROWTH = 16;

  private static final int OVERHEADS = 4;

  /**
   * Idle cores look like overhead too, and grow with the round. This keeps them from lengthening it
   * without end.
   */
  private static final double LONGEST_FOR_OVERHEAD = 10;

  /**
   * So many rounds also wait for the executors and the compiler, and say nothing of the overhead.
   */
  private static final int STARTING_ROUNDS = 2;

  private final double roundSeconds;
  private int rounds;
  private double shards;
  private double seconds;
  private double idle;

  RoundPace(double roundSeconds) {
    this.roundSeconds = roundSeconds;
  }

  /**
   * Hears of a round, and returns how many shards the next should have.
   *
   * @param elapsed the seconds since the round before it ended
   * @param busy the seconds that an average core spent in tasks meanwhile
   */
  double after(long size, double elapsed, double busy) {
    rounds++;
    shards += (double) size;
    seconds += elapsed;
    idle += rounds > STARTING_ROUNDS ? elapsed - busy : 0;
    double overhead = idle / Math.max(1, rounds - STARTING_ROUNDS);
    double wanted = Math.max(roundSeconds, Math.min(OVERHEADS * overhead, LONGEST_FOR_OVERHEAD));
    // Two rounds may end together, so one quick round is not believed in full.
    double pace = Math.min(size / elapsed, 2 * shards / seconds);
    return Math.min((double) size * GROWTH, pace * wanted);
  }
}
