package dev.crest.kernel;

/** The places from one up to another. */
record PlaceRange(int from, int to) {
  int size() {
    return to - from;
  }
}
