package dev.crest.kernel;

import dev.crest.sequence.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * The alphabet of a {@link Word} in floats, as the transforms read it. Most words share theirs with
 * the one before, and it is then not converted again.
 */
final class FloatAlphabet {
  // The lengths are a power of two, so that a loop can mask a letter instead of checking it.
  float[] re = new float[1];
  float[] im = new float[1];

  /** The size of its largest symbol. */
  double largest;

  private @Nullable Sequence source;
  private double sourceScale;

  /** Makes it these symbols times a scale. */
  @SuppressWarnings("ReferenceEquality")
  void load(Sequence symbols, double scale) {
    if (symbols != source || scale != sourceScale) {
      convert(symbols, scale);
    }
  }

  private void convert(Sequence symbols, double scale) {
    if (symbols.length() > re.length) {
      re = new float[Integer.highestOneBit(2 * symbols.length() - 1)];
      im = new float[re.length];
    }
    double power = 0;
    for (int i = 0; i < symbols.length(); i++) {
      double x = scale * symbols.re(i);
      double y = scale * symbols.im(i);
      re[i] = (float) x;
      im[i] = (float) y;
      power = x * x + y * y > power ? x * x + y * y : power;
    }
    largest = Math.sqrt(power);
    source = symbols;
    sourceScale = scale;
  }
}
