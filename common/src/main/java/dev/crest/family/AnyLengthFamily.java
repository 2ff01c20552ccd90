package dev.crest.family;

import dev.crest.InputException;

/** A family that goes by its length n. Only by chance does it have one that is 2^m. */
abstract class AnyLengthFamily extends Family {
  AnyLengthFamily(String name, String constellation, String source, String size, Claims claims) {
    super(new About(name, constellation, null, source, size, claims, MAX_M + 1, 1));
  }

  @Override
  public abstract boolean takesLength(int n);

  @Override
  public abstract String lengths();

  @Override
  abstract Space buildLength(int n);

  @Override
  final Count sizeOfLength(int n) {
    Space space = buildLength(n);
    return new Count(space.size(), space.isDistinct(), null);
  }

  @Override
  final int require(int m, int max) {
    if (m < 0 || m > Space.MAX_M) {
      throw new InputException(
          about().name() + " does not take m = " + m + ". Allowed: " + lengths());
    }
    requireLength(1 << m);
    return m;
  }

  @Override
  final Count size(int m) {
    return sizeOfLength(1 << m);
  }

  @Override
  final Space build(int m) {
    return buildLength(1 << m);
  }
}
