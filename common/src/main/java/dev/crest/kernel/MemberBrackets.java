package dev.crest.kernel;

/**
 * The brackets around the peaks of many members, by their numbers. It lets a sweep read what a
 * {@link PairKernel} has measured without an object for each member.
 */
public interface MemberBrackets {
  double low(int number);

  double high(int number);
}
