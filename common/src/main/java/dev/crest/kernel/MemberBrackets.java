package dev.crest.kernel;

/** The brackets around the peaks of numbered members. */
public interface MemberBrackets {
  double low(int number);

  double high(int number);
}
