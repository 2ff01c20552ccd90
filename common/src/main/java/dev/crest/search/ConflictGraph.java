package dev.crest.search;

import dev.crest.code.NearOffsets;
import dev.crest.offset.Census;
import dev.crest.offset.Form;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Says which candidates of a {@link DistanceSearch} cannot be in one family, because their members
 * come too near each other.
 *
 * <p>The vertices are offsets, with an edge wherever two have members that are nearer than a
 * <b>reach</b>. Each edge knows its distance, so one graph serves every least distance up to the
 * reach. Offsets that share some cosets are one vertex, so that the sizes of any vertices add up.
 */
final class ConflictGraph {
  /**
   * @param bound on peak/n
   * @param energy the mean of |w|²
   * @param cosets in units of m!/2
   * @param own the least squared distance of two of its members, or the reach
   * @param others the vertices near it, from the nearest
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Vertex(
      List<CandidatePool.Candidate> offsets,
      double bound,
      double energy,
      double cosets,
      double own,
      int[] others,
      double[] distances) {}

  final List<Vertex> vertices;

  /** No two members are nearer than this squared distance, unless the graph says so. */
  final double reach;

  /** The squared distances that occur, from the least, and then the reach. */
  final double[] levels;

  /** Given what is near each of the pool's candidates. */
  ConflictGraph(CandidatePool pool, List<NearOffsets.Near> near, double reach) {
    this.reach = reach;
    List<List<Integer>> groups = groups(pool);
    int[] vertexOf = new int[near.size()];
    IntStream.range(0, groups.size()).forEach(v -> groups.get(v).forEach(k -> vertexOf[k] = v));
    vertices = groups.parallelStream().map(group -> vertex(group, pool, near, vertexOf)).toList();
    levels =
        vertices.stream()
            .flatMap(
                vertex ->
                    DoubleStream.concat(
                            Arrays.stream(vertex.distances), DoubleStream.of(vertex.own, reach))
                        .boxed())
            .distinct()
            .sorted()
            .mapToDouble(Double::doubleValue)
            .toArray();
  }

  /** Of two offsets that share a coset, the later one keeps less than its half. */
  private static List<List<Integer>> groups(CandidatePool pool) {
    Census census = pool.census();
    PermutationSet half = Permutations.HALF.set(census.m());
    List<List<Integer>> groupOf = new ArrayList<>();
    IntStream.range(0, pool.candidates().size())
        .forEach(k -> groupOf.add(new ArrayList<>(List.of(k))));
    for (int k = 0; k < groupOf.size(); k++) {
      if (pool.candidates().get(k).cosets() < 1) {
        List<Integer> group = groupOf.get(k);
        for (Census.Match match :
            census.matches(Form.of(census.offsets().get(k), census.m(), census.order()))) {
          if (!group.contains(match.offset())
              && !half.with(Permutations.HALF.conditions(match.permutation())).isEmpty()) {
            group.addAll(groupOf.get(match.offset()));
            group.forEach(other -> groupOf.set(other, group));
          }
        }
      }
    }
    return groupOf.stream().distinct().toList();
  }

  private Vertex vertex(
      List<Integer> group, CandidatePool pool, List<NearOffsets.Near> near, int[] vertexOf) {
    Map<Integer, Double> least = new TreeMap<>();
    for (int k : group) {
      NearOffsets.Near of = near.get(k);
      for (int at = 0; at < of.offsets().length; at++) {
        least.merge(vertexOf[of.offsets()[at]], rounded(of.distances()[at]), Math::min);
      }
    }
    double own = least.getOrDefault(vertexOf[group.get(0)], reach);
    least.remove(vertexOf[group.get(0)]);
    List<Map.Entry<Integer, Double>> sorted =
        least.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
    List<CandidatePool.Candidate> offsets = group.stream().map(pool.candidates()::get).toList();
    return new Vertex(
        offsets,
        offsets.stream().mapToDouble(CandidatePool.Candidate::bound).max().orElseThrow(),
        offsets.get(0).energy(),
        offsets.stream().mapToDouble(CandidatePool.Candidate::cosets).sum(),
        own,
        sorted.stream().mapToInt(Map.Entry::getKey).toArray(),
        sorted.stream().mapToDouble(Map.Entry::getValue).toArray());
  }

  /** To 34 bits, so that PSK has the same distances whatever the width of the machine's vectors. */
  private static double rounded(double distance) {
    int shift = 33 - Math.getExponent(distance);
    return Math.scalb(Math.rint(Math.scalb(distance, shift)), -shift);
  }

  /** The least squared distance within some vertices, or the reach. */
  double distance(BitSet chosen) {
    double least = reach;
    for (Vertex vertex : chosen.stream().mapToObj(vertices::get).toList()) {
      least = Math.min(least, vertex.own);
      for (int at = 0; at < vertex.others.length && vertex.distances[at] < least; at++) {
        least = chosen.get(vertex.others[at]) ? vertex.distances[at] : least;
      }
    }
    return least;
  }

  /** Their offsets. */
  List<CandidatePool.Candidate> offsets(BitSet chosen) {
    return chosen.stream()
        .mapToObj(vertices::get)
        .flatMap(vertex -> vertex.offsets.stream())
        .toList();
  }
}
