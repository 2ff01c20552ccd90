package dev.crest.family;

/** The 16-QAM sequences (1+j)(2U + V) for any two members U and V of a QPSK family. */
final class SumFamily extends Family {
  private final SymmetricFamily base;

  SumFamily(String name, String source, String size, double bound, SymmetricFamily base) {
    super(
        new About(
            name,
            "16qam",
            null,
            source,
            size,
            Claims.complementary(bound),
            base.about().minM(),
            base.about().stepM()));
    this.base = base;
  }

  @Override
  Count size(int m) {
    return Count.asClaimed(base.size(m).size().pow(2));
  }

  @Override
  Space build(int m) {
    return new SumSpace(base.build(m));
  }
}
