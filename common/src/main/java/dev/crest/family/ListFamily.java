package dev.crest.family;

import dev.crest.sequence.Tones;
import java.util.OptionalInt;

/** A family that is one {@link ListSpace}, and so has one length. */
public abstract class ListFamily extends AnyLengthFamily {
  private final int length;

  ListFamily(
      String name, String constellation, String source, int size, Claims claims, int length) {
    super(name, constellation, source, Integer.toString(size), claims);
    this.length = length;
  }

  @Override
  public final boolean takesLength(int n) {
    return n == length;
  }

  @Override
  public final String lengths() {
    return "n = " + length;
  }

  @Override
  public final OptionalInt onlyLength() {
    return OptionalInt.of(length);
  }

  /** It has no proof, and what it claims is taken to be about adjacent tones. */
  @Override
  public final boolean keepsBound(Tones tones) {
    return tones.isAdjacent();
  }
}
