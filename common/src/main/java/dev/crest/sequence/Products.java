package dev.crest.sequence;

/** Sequences multiplied symbol by symbol. */
public final class Products {
  private Products() {}

  /** A_i·B_i, for equally long ones. */
  public static Sequence of(Sequence a, Sequence b) {
    return Sequence.of(
        a.length(),
        i -> a.re[i] * b.re[i] - a.im[i] * b.im[i],
        i -> a.re[i] * b.im[i] + a.im[i] * b.re[i]);
  }

  /** A_i times the first symbol of another. */
  public static Sequence scaled(Sequence a, Sequence factor) {
    return of(a, factor.pick(new int[a.length()]));
  }
}
