package dev.crest.sweep;

import dev.crest.kernel.Lanes;

/** One way to go through a curve's members, in numbered units of about equal cost. */
interface Sweep {
  /** Evaluates the members of the units from {@code from} up to {@code to}, for one thread. */
  interface Worker {
    void run(long from, long to, ShardCounter counter);
  }

  long units();

  /** How many members a unit evaluates, at most. */
  long evaluated();

  /** How many members an evaluated one stands for, at most. */
  long orbitSize();

  /** About how long one evaluation takes, in nanoseconds. */
  double cost();

  Worker worker(Lanes lanes);
}
