package dev.crest.family;

import dev.crest.offset.Bounds;
import dev.crest.offset.Census;
import dev.crest.offset.Offset;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Normalization;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A family of which nothing is known but its offsets, so that even its size takes a census. */
public final class OpenFamily extends CosetFamily {
  /** The offsets at each m, duplicates and all. Their order fixes the indices of the members. */
  public interface Offsets extends Serializable {
    List<Offset> at(int m);

    /** Nothing if their form does not show how they depend on m. */
    Optional<Reach> reach();
  }

  private final Offsets offsets;

  /** The curves of a study share it. */
  private transient @Nullable Map<Normalization, Optional<EveryM>> derived;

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
    return new Count(census.size(), census.isDistinct(), null);
  }

  @Override
  synchronized Optional<EveryM> everyM(Bounds here, Normalization normalization) {
    derived = derived == null ? new EnumMap<>(Normalization.class) : derived;
    return derived.computeIfAbsent(
        normalization,
        key -> offsets.reach().flatMap(reach -> EveryM.derive(this, reach, here, key)));
  }

  @Override
  public List<Offset> offsets(int m) {
    return offsets.at(m);
  }
}
