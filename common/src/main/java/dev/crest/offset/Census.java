package dev.crest.offset;

import dev.crest.offset.PermutationSet.Less;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the duplicates among a construction's cosets, within a permutation and between them.
 *
 * <p>If σ matches the {@link Form}s of offsets a and b, then (π, a) and (π∘σ, b) are the same coset
 * for every π. Of equal cosets the census keeps the one with the first offset, and then the first
 * permutation. That is a condition on the order of a few values of π, so the work grows with the
 * number of offsets and not with m!.
 */
public final class Census {
  /** The cosets (π∘σ, kept offset) for all π. */
  public record Match(int offset, List<Integer> sigma) {
    public int[] permutation() {
      return sigma.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private record Removal(PermutationSet from, List<Less> dropped) {}

  private final int m;
  private final int order;
  private final Permutations permutations;
  private final List<Offset> offsets;
  private final List<PermutationSet> sets = new ArrayList<>();
  private final boolean distinct;

  /** Each kept offset's fingerprint above its number, sorted. */
  private final long[] lookup;

  public Census(
      List<Offset> candidates, int m, int order, Permutations permutations, boolean sift) {
    this.m = m;
    this.order = order;
    this.permutations = permutations;
    PermutationSet[] kept = new PermutationSet[candidates.size()];
    int[] fingerprints = new int[kept.length];
    distinct = sift && m <= Polynomial.MAX_VARIABLES && sift(candidates, kept, fingerprints);
    if (!distinct) {
      Arrays.fill(kept, permutations.set(m));
    }
    List<Offset> offsets = new ArrayList<>();
    LongStream.Builder keys = LongStream.builder();
    for (int k = 0; k < kept.length; k++) {
      if (!kept[k].isEmpty()) {
        keys.add((long) fingerprints[k] << 32 | offsets.size());
        offsets.add(candidates.get(k));
        sets.add(kept[k]);
      }
    }
    this.offsets = List.copyOf(offsets);
    lookup = keys.build().sorted().toArray();
  }

  public int m() {
    return m;
  }

  public int order() {
    return order;
  }

  /** Those that each offset began with. */
  public Permutations permutations() {
    return permutations;
  }

  /** The offsets that keep a permutation. */
  public List<Offset> offsets() {
    return offsets;
  }

  /** The permutations that one of them keeps. */
  public PermutationSet permutations(int offset) {
    return sets.get(offset);
  }

  /** False if the census was out of reach or not wanted, and every parameter choice is kept. */
  public boolean isDistinct() {
    return distinct;
  }

  /** Fills in the permutations that each candidate keeps, and says whether that was possible. */
  private boolean sift(List<Offset> candidates, PermutationSet[] kept, int[] fingerprints) {
    PermutationSet all = permutations.set(m);
    Map<Removal, PermutationSet> steps = new HashMap<>();
    Map<Integer, Form> earlier = new LinkedHashMap<>();
    try {
      // Forms are worked out twice, so that a million of them need not be held at once.
      Arrays.setAll(fingerprints, k -> Form.of(candidates.get(k), m, order).fingerprint());
      long[] sorted =
          IntStream.range(0, kept.length)
              .mapToLong(k -> (long) fingerprints[k] << 32 | k)
              .sorted()
              .toArray();
      for (int at = 0; at < sorted.length; at++) {
        int k = (int) sorted[at];
        if (at > 0 && fingerprints[k] != fingerprints[(int) sorted[at - 1]]) {
          earlier.clear();
        }
        Form form = Form.of(candidates.get(k), m, order);
        earlier.put(k, form);
        kept[k] = all;
        for (Map.Entry<Integer, Form> other : earlier.entrySet()) {
          for (List<Less> dropped :
              duplicates(form.matches(other.getValue()), other.getKey() == k)) {
            kept[k] =
                steps.computeIfAbsent(
                    new Removal(kept[k], dropped), step -> step.from.without(step.dropped));
          }
        }
        if (kept[k].isEmpty()) {
          earlier.remove(k);
        }
      }
      return true;
    } catch (OutOfReach e) {
      return false;
    }
  }

  /** For each σ, the conditions on π under which π∘σ is allowed and its coset comes first. */
  private Set<List<Less>> duplicates(List<int[]> matches, boolean sameOffset) {
    Set<List<Less>> rules = new LinkedHashSet<>();
    for (int[] sigma : matches) {
      List<Less> conditions = new ArrayList<>(permutations.conditions(sigma));
      if (sameOffset) {
        int moved = 0;
        while (moved < m && sigma[moved] == moved) {
          moved++;
        }
        if (moved == m) {
          continue;
        }
        conditions.add(new Less(sigma[moved], moved));
      }
      rules.add(conditions);
    }
    return rules;
  }

  /** The kept offsets that have this form, and how their positions map to its variables. */
  public List<Match> matches(Form form) {
    List<Match> matches = new ArrayList<>();
    int fingerprint = form.fingerprint();
    int found = Arrays.binarySearch(lookup, (long) fingerprint << 32);
    for (int at = found < 0 ? -found - 1 : found;
        at < lookup.length && lookup[at] >> 32 == fingerprint;
        at++) {
      int offset = (int) lookup[at];
      for (int[] sigma : form.matches(Form.of(offsets.get(offset), m, order))) {
        matches.add(new Match(offset, Arrays.stream(sigma).boxed().toList()));
      }
    }
    return matches;
  }

  /** Σ|A_i|² of each member of offset k. */
  public double energy(int k) {
    return Math.scalb(offsets.get(k).symbolEnergy(), m);
  }

  /** The mean of that over the members, to the last digit. */
  public double meanEnergy() {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal cosets = BigDecimal.ZERO;
    for (int k = 0; k < offsets.size(); k++) {
      BigDecimal count = new BigDecimal(sets.get(k).size());
      sum = sum.add(new BigDecimal(energy(k)).multiply(count));
      cosets = cosets.add(count);
    }
    return sum.divide(cosets, MathContext.DECIMAL128).doubleValue();
  }

  /** H^(m+1): the members of one coset. */
  public static BigInteger cosetSize(int order, int m) {
    return BigInteger.valueOf(order).pow(m + 1);
  }

  /** How many cosets are kept. */
  public BigInteger cosets() {
    return sets.stream().map(PermutationSet::size).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The number of members in all of them. */
  public BigInteger size() {
    return cosets().multiply(cosetSize(order, m));
  }
}
