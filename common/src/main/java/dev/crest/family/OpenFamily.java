package dev.crest.family;

import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A family of which nothing is known but its offsets, so that even its size takes a census. */
public final class OpenFamily extends CosetFamily {
  /** The offsets at each m, duplicates and all. Their order fixes the indices of the members. */
  public interface Offsets extends Serializable {
    List<Offset> at(int m);
  }

  private final Offsets offsets;

  public OpenFamily(About about, int order, Permutations permutations, Offsets offsets) {
    super(about, order, permutations);
    this.offsets = offsets;
  }

  @Override
  public @Nullable BigInteger claimedSize(int m) {
    return null;
  }

  @Override
  BigInteger sizeAtMost(int m) {
    return choices(m);
  }

  @Override
  Count size(int m) {
    Census census = census(m);
    return new Count(census.size(), census.distinct, null);
  }

  @Override
  boolean isAlikeAtEveryM() {
    return false;
  }

  @Override
  public List<Offset> offsets(int m) {
    return offsets.at(m);
  }
}
