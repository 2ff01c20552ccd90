package dev.crest.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The permutations π of one set for which π∘σ is in another. Both are conditions on the order of π
 * at a few positions, so the π are counted without being listed.
 */
public final class Renamings {
  /** An order of positions, as the shared ones and the runs of others before, between and after. */
  private record Chain(List<Integer> shared, List<List<Integer>> runs) {
    static Chain of(IntStream order, int sharedPositions) {
      Chain chain = new Chain(new ArrayList<>(), new ArrayList<>());
      chain.runs.add(new ArrayList<>());
      order.forEachOrdered(
          position -> {
            if ((sharedPositions >> position & 1) == 0) {
              chain.runs.get(chain.shared.size()).add(position);
            } else {
              chain.shared.add(position);
              chain.runs.add(new ArrayList<>());
            }
          });
      return chain;
    }
  }

  private final int m;

  /** One order of all the positions that matter which meets both conditions, if there is any. */
  private final List<Integer> order = new ArrayList<>();

  private double count;

  /** Two orders fit together if they agree on the shared positions. Their runs then interleave. */
  public Renamings(PermutationSet from, PermutationSet to, int[] sigma) {
    m = sigma.length;
    int ours = mask(Arrays.stream(from.orders.get(0)));
    int theirs = mask(to.keys(sigma));
    Map<List<Integer>, List<Chain>> byShared = new HashMap<>();
    for (int[] their : to.orders) {
      Chain chain = Chain.of(Arrays.stream(their).map(k -> sigma[k]), ours & theirs);
      byShared.computeIfAbsent(chain.shared, shared -> new ArrayList<>()).add(chain);
    }
    for (int[] our : from.orders) {
      Chain chain = Chain.of(Arrays.stream(our), ours & theirs);
      byShared.getOrDefault(chain.shared, List.of()).forEach(other -> add(chain, other));
    }
    for (int k = Integer.bitCount(ours | theirs) + 1; k <= m; k++) {
      count *= k;
    }
  }

  private static int mask(IntStream positions) {
    return positions.map(position -> 1 << position).sum();
  }

  private void add(Chain a, Chain b) {
    double ways = 1;
    for (int run = 0; run < a.runs.size(); run++) {
      for (int k = 1; k <= b.runs.get(run).size(); k++) {
        ways = ways * (a.runs.get(run).size() + k) / k;
      }
      if (count == 0) {
        order.addAll(a.runs.get(run));
        order.addAll(b.runs.get(run));
        order.addAll(a.shared.subList(run, Math.min(run + 1, a.shared.size())));
      }
    }
    count += ways;
  }

  /** How many there are. Above 2^53 it is rounded. */
  public double count() {
    return count;
  }

  /** One of them, if the count is not 0. */
  public int[] example() {
    int[] permutation = new int[m];
    for (int position = 0, next = order.size(); position < m; position++) {
      permutation[position] = order.contains(position) ? order.indexOf(position) : next++;
    }
    return permutation;
  }
}
