package dev.crest.stats;

import java.util.stream.IntStream;

/** A map from long keys to positive longs that allocates nothing per update. */
public final class Counts {
  /** Keys and values in turn; a value of 0 marks a free place. */
  private long[] table = new long[32];

  private int size;

  public void add(long key, long amount) {
    int at = place(key);
    table[at + 1] += amount;
  }

  /** Adds each value of another map. */
  void addAll(Counts other) {
    for (long key : other.keys()) {
      add(key, other.get(key));
    }
  }

  /** Raises the value of a key to at least this. */
  public void raise(long key, long value) {
    int at = place(key);
    table[at + 1] = Math.max(table[at + 1], value);
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The value, or 0. */
  public long get(long key) {
    return table[find(key) + 1];
  }

  /** The keys, in increasing order. */
  public long[] keys() {
    return IntStream.range(0, table.length / 2)
        .filter(k -> table[2 * k + 1] != 0)
        .mapToLong(k -> table[2 * k])
        .sorted()
        .toArray();
  }

  /** For each of those keys, the sum of the values of the higher ones. */
  public long[] sumsAbove() {
    long[] keys = keys();
    long[] sums = new long[keys.length];
    for (int k = keys.length - 2; k >= 0; k--) {
      sums[k] = sums[k + 1] + get(keys[k + 1]);
    }
    return sums;
  }

  private int find(long key) {
    int mask = table.length - 2;
    int at = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (table[at + 1] != 0 && table[at] != key) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private int place(long key) {
    int at = find(key);
    return table[at + 1] != 0 ? at : insert(key);
  }

  private int insert(long key) {
    if (4 * ++size > table.length) {
      long[] old = table;
      table = new long[2 * old.length];
      for (int at = 0; at < old.length; at += 2) {
        if (old[at + 1] != 0) {
          System.arraycopy(old, at, table, find(old[at]), 2);
        }
      }
    }
    int at = find(key);
    table[at] = key;
    return at;
  }
}
