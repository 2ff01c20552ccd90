package dev.crest.family;

/** A family whose spaces are closed under a constant phase and a time shift, at every m. */
abstract class SymmetricFamily extends Family {
  SymmetricFamily(About about) {
    super(about);
  }

  @Override
  abstract SymmetricSpace build(int m);
}
