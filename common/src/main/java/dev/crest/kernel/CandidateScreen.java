package dev.crest.kernel;

/**
 * A cheap first look at all the candidates of a word. It measures them at some instants of the grid
 * only, which shows of most that their peaks are too high to be chosen. For one thread.
 */
interface CandidateScreen {
  /** Stores for each candidate a power that its peak is proved to reach. */
  void lowerBounds(TurnedWords word, double[] lows);
}
