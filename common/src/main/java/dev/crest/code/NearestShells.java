package dev.crest.code;

import java.util.List;
import java.util.TreeMap;

/**
 * Collects the finds of a search for distances. It keeps the least few distances that have been
 * met, each with its number of neighbours, and so tells the search how far it still has to look.
 */
final class NearestShells {
  private final TreeMap<Double, Double> neighbours = new TreeMap<>();
  private final int count;
  private final double tolerance;

  /** Distances within the tolerance of each other are one. */
  NearestShells(int count, double tolerance) {
    this.count = count;
    this.tolerance = tolerance;
  }

  /** Returns whether the distance is the least so far. */
  boolean add(double distance, double more) {
    Double known = neighbours.ceilingKey(distance - tolerance);
    if (known != null && known <= distance + tolerance) {
      neighbours.merge(known, more, Double::sum);
      return false;
    }
    neighbours.put(distance, more);
    if (neighbours.size() > count) {
      neighbours.pollLastEntry();
    }
    return neighbours.firstKey() == distance;
  }

  /** No greater distance can be among the least. */
  double limit() {
    return neighbours.size() < count ? Double.POSITIVE_INFINITY : neighbours.lastKey() + tolerance;
  }

  void clear() {
    neighbours.clear();
  }

  /** Those of two independent words side by side, if these include the distance 0. */
  NearestShells beside(NearestShells other) {
    NearestShells both = new NearestShells(count, tolerance);
    neighbours.forEach((a, x) -> other.neighbours.forEach((b, y) -> both.add(a + b, x * y)));
    return both;
  }

  /** With the mean number of neighbours, if they are those of so many members. */
  List<Distances.Shell> list(double members) {
    return neighbours.entrySet().stream()
        .map(shell -> new Distances.Shell(shell.getKey(), shell.getValue() / members))
        .toList();
  }
}
