package dev.crest.sweep;

import dev.crest.family.CosetSpace;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Offsets whose cosets have the same peaks, member for member.
 *
 * <p>Conjugating a sequence or reversing it mirrors its envelope, and a factor of modulus 1 leaves
 * it alone. These maps take a coset to one with the same permutation and the weights conj(w(y)) or
 * w(1 − y). If those are another offset's, up to such a factor and powers of ξ that the
 * coefficients absorb, the two are in one class.
 *
 * @param images the map to each offset of the class, from the first
 * @param shift a map of the first offset to itself that only adds to the coefficients, or null
 */
record OffsetClass(List<Image> images, @Nullable Image shift) {
  /** The coefficient at position k goes to {@code sign·c + added.get(k)}. */
  record Image(int offset, int sign, List<Integer> added) {
    int apply(int k, int coefficient) {
      return sign * coefficient + added.get(k);
    }
  }

  /** Weights with the constant factor and the linear phase taken out, and what else must agree. */
  private record Key(Sequence weights, List<Integer> positions, PermutationSet permutations) {}

  private record Normal(Key key, List<Integer> slopes) {}

  int first() {
    return images.get(0).offset;
  }

  int[] offsets() {
    return images.stream().mapToInt(Image::offset).toArray();
  }

  static List<OffsetClass> of(CosetSpace space) {
    Map<Key, List<Integer>> byKey = new HashMap<>();
    for (int k = 0; k < space.offsetCount(); k++) {
      byKey.computeIfAbsent(normal(space, k, false, false).key, key -> new ArrayList<>()).add(k);
    }
    List<OffsetClass> classes = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int k = 0; k < space.offsetCount(); k = taken.nextClearBit(k)) {
      List<Image> images = new ArrayList<>();
      Image shift = null;
      for (int map = 0; map < 4; map++) {
        boolean conjugate = (map & 1) != 0;
        boolean reverse = (map & 2) != 0;
        Normal mapped = normal(space, k, conjugate, reverse);
        for (int target : byKey.getOrDefault(mapped.key, List.of())) {
          if (!taken.get(target)) {
            taken.set(target);
            images.add(image(space, target, mapped, conjugate, reverse));
          } else if (target == k && conjugate && reverse) {
            shift = image(space, target, mapped, true, true);
          }
        }
      }
      classes.add(new OffsetClass(images, shift));
    }
    return classes;
  }

  /**
   * Each of the two maps negates the coefficients, and reversal adds H/2 at both ends of the path.
   */
  private static Image image(
      CosetSpace space, int target, Normal mapped, boolean conjugate, boolean reverse) {
    int[] added = new int[space.m()];
    if (reverse) {
      added[0] += space.order() / 2;
      added[space.m() - 1] += space.order() / 2;
    }
    List<Integer> slopes = normal(space, target, false, false).slopes;
    for (int s = 0; s < slopes.size(); s++) {
      added[mapped.key.positions.get(s)] += mapped.slopes.get(s) - slopes.get(s);
    }
    return new Image(
        target,
        conjugate == reverse ? 1 : -1,
        Arrays.stream(added).mapToObj(c -> Math.floorMod(c, space.order())).toList());
  }

  private static Normal normal(CosetSpace space, int k, boolean conjugate, boolean reverse) {
    Offset offset = space.offset(k);
    Sequence given = offset.weights();
    int flip = reverse ? given.length() - 1 : 0;
    Sequence w =
        Sequence.of(
            given.length(),
            y -> given.re(y ^ flip),
            y -> (conjugate ? -1 : 1) * given.im(y ^ flip));
    Sequence relative =
        Sequence.of(
            w.length(),
            y -> w.re(y) * w.re(0) + w.im(y) * w.im(0),
            y -> w.im(y) * w.re(0) - w.re(y) * w.im(0));
    Polar polar = Polar.of(relative, space.order()).orElseThrow();
    int[] phase = polar.phases();
    List<Integer> slopes =
        IntStream.range(0, offset.positions().length).mapToObj(s -> phase[1 << s]).toList();
    Sequence level =
        polar
            .base()
            .rotated(
                space.order(),
                y ->
                    phase[y]
                        - IntStream.range(0, slopes.size())
                            .map(s -> ((y >> s) & 1) * slopes.get(s))
                            .sum());
    return new Normal(
        new Key(level, Arrays.stream(offset.positions()).boxed().toList(), space.permutations(k)),
        slopes);
  }
}
