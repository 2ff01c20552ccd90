package dev.crest.kernel;

/** The brackets around the peaks of numbered members. */
public interface Brackets {
  double low(int number);

  double high(int number);
}
