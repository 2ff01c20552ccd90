package dev.crest.offset;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Which permutations a construction ranges over. */
public enum Permutations {
  /** Those with π(1) &lt; π(m). */
  HALF,
  ALL,
  IDENTITY;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it takes for π∘σ to be one of these, as conditions on π. */
  public List<PermutationSet.Less> conditions(int[] sigma) {
    int m = sigma.length;
    return switch (this) {
      case ALL -> List.of();
      case HALF -> m == 1 ? List.of() : List.of(new PermutationSet.Less(sigma[0], sigma[m - 1]));
      case IDENTITY ->
          IntStream.range(1, m)
              .mapToObj(k -> new PermutationSet.Less(sigma[k - 1], sigma[k]))
              .toList();
    };
  }

  public PermutationSet set(int m) {
    int[] identity = IntStream.range(0, m).toArray();
    return this == IDENTITY
        ? new PermutationSet(m, List.of(identity))
        : new PermutationSet(m, List.of(new int[0])).with(conditions(identity));
  }
}
