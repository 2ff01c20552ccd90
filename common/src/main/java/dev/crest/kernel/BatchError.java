package dev.crest.kernel;

import dev.crest.sequence.Tones;

/**
 * Bounds the rounding error of a {@link WordBatch}'s powers, by so much of the peak and so much of
 * the power of the largest symbol.
 */
record BatchError(double ofPeak, double ofSymbol) {
  /** Storing a symbol as floats, in roundings of its size. */
  private static final double SYMBOL_ROUNDINGS = 1;

  static BatchError of(Tones tones) {
    // A level errs in proportion to the sum of the sizes of the J inputs that reach a point. That
    // is
    // at most the sum of the symbols' sizes. It is also at most √(J·peak), since their squares add
    // up to a mean
    // of J powers of the part. Each level takes the bound that is usually the less.
    int halves = tones.fftBits() % 2;
    double ofSum = SYMBOL_ROUNDINGS + halves * Transform.LEVEL_ROUNDINGS;
    double ofRoot = 0;
    for (int inputs = tones.fftSize() >> halves; inputs > 1; inputs /= 4) {
      if (4 * inputs > tones.count()) {
        ofSum += Transform.LEVEL_ROUNDINGS;
      } else {
        ofRoot += Transform.LEVEL_ROUNDINGS * Math.sqrt(inputs);
      }
    }
    // So an amplitude errs by at most s = a·g + b·√peak, for the largest size g of a symbol, and a
    // power by
    // (2√peak + 3s)·s. The roots are spared by 2g·√peak ≤ peak/c + c·g², which holds for any c and
    // is closest at the usual √peak/g.
    double a = ofSum * tones.count() * Lanes.ROUNDING;
    double b = ofRoot * Lanes.ROUNDING;
    double c = 2 * Math.sqrt(tones.count());
    return new BatchError(
        a / c + 2 * b + 6 * b * b + Transform.Result.POWER_ROUNDINGS * Lanes.ROUNDING,
        a * c + 6 * a * a);
  }

  /** For a word with this peak, of which no symbol is above a size. */
  double at(double peak, double largest) {
    return ofPeak * peak + ofSymbol * largest * largest;
  }
}
