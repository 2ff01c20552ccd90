package dev.crest.definition;

import static java.util.Objects.requireNonNull;

import dev.crest.InputException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** One pass through a definition at one m: the values that its names have now, and its limits. */
final class Scope {
  private static final int MAX_TRIES = 5_000_000;

  final int m;

  /** H. */
  final int order;

  final Map<String, Long> names = new LinkedHashMap<>();

  /** Of the sums that are under way, from the outermost. */
  final long[] indices = new long[ExpressionParser.MAX_DEPTH];

  private final String family;
  private final String place;
  private long tries;

  Scope(int m, int order, String family, String place) {
    this.m = m;
    this.order = order;
    this.family = family;
    this.place = place;
  }

  long get(String name) {
    return requireNonNull(names.get(name));
  }

  void put(String name, long value) {
    countTry();
    names.put(name, value);
  }

  Scope withIndex(int depth, long value) {
    countTry();
    indices[depth] = value;
    return this;
  }

  private void countTry() {
    require(++tries, MAX_TRIES, "values to try for its names");
  }

  void require(long count, int max, String what) {
    if (count > max) {
      throw refusal(
          String.format(
              Locale.ROOT, "has more than %,d %s at m = %d, which is the limit", max, what, m),
          place);
    }
  }

  InputException refusal(String complaint, String where) {
    return new InputException(family + " " + complaint).at(where);
  }
}
