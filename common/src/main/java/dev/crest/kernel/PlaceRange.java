package dev.crest.kernel;

/**
 * A stretch of a plane, such as the part that a scan has passed: the places from one up to another.
 */
record PlaceRange(int from, int to) {
  int size() {
    return to - from;
  }
}
