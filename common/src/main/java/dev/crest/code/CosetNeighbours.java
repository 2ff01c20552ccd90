package dev.crest.code;

import dev.crest.family.CosetMember;
import dev.crest.family.CosetSpace;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.Renamings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * Finds the neighbours of all the members of a union of cosets, with just one search for each
 * offset. Its origin is the offset's member with the identity permutation and no coefficients.
 *
 * <p>That is enough for two reasons. An affine phase keeps both the distances and the cosets, so
 * one member stands for its coset. And renaming the variables by π keeps the distances. So a
 * neighbour with the permutation σ stands for one of each coset π that the origin's offset keeps,
 * and for which the neighbour's offset keeps π∘σ. Those π are counted, not listed.
 */
final class CosetNeighbours implements NeighbourSearch {
  private static final int REMEMBERED = 1 << 16;

  private record Question(PermutationSet from, PermutationSet to, List<Integer> positions) {}

  private final CosetSpace space;
  private final Decoder decoder;
  private final Map<Question, Renamings> answers = new HashMap<>();

  CosetNeighbours(CosetSpace space, FoldMove root) {
    this.space = space;
    decoder = new FoldDecoder(space, root, new SymbolRange(space), false);
  }

  @Override
  public int count() {
    return space.offsetCount();
  }

  @Override
  public double population() {
    return space.census().cosets().doubleValue();
  }

  @Override
  public void search(int k, SearchLimits limits, Finds finds) {
    around(
        k,
        limits,
        (neighbour, distance) -> {
          Renamings renamings = renamings(k, neighbour, limits);
          finds.add(
              distance,
              renamings.count(),
              () -> List.copyOf(pair(k, neighbour, renamings.example())));
        });
  }

  private CosetMember origin(int k) {
    return space.member(k, IntStream.range(0, space.m()).toArray(), new int[space.m() + 1]);
  }

  /** Lists the words near offset k's origin, with permutations that may not be kept. */
  void around(int k, SearchLimits limits, ObjDoubleConsumer<CosetMember> action) {
    limits.spend(16L << space.m());
    decoder.search(
        origin(k).symbols(),
        InnerSphere.same(
            limits, (found, distance) -> action.accept((CosetMember) found, distance)));
  }

  /** The cosets of an offset that have a neighbour like this one of its origin. */
  Renamings renamings(int offset, CosetMember neighbour, SearchLimits limits) {
    PermutationSet from = space.permutations(offset);
    PermutationSet to = space.permutations(neighbour.offsetNumber());
    int[] sigma = neighbour.permutation();
    if (answers.size() == REMEMBERED) {
      answers.clear();
    }
    limits.spend(128);
    return answers.computeIfAbsent(
        new Question(from, to, to.keys(sigma).boxed().toList()),
        question -> {
          limits.spend(512L * (from.orders() + to.orders()));
          return new Renamings(from, to, sigma);
        });
  }

  /** An offset's origin and a neighbour of it, with their variables renamed by π. */
  List<CosetMember> pair(int offset, CosetMember neighbour, int[] pi) {
    return List.of(renamed(origin(offset), pi), renamed(neighbour, pi));
  }

  private CosetMember renamed(CosetMember member, int[] pi) {
    int[] before = member.coefficients();
    int[] coefficients = before.clone();
    for (int variable = 0; variable < pi.length; variable++) {
      coefficients[pi[variable]] = before[variable];
    }
    int[] permutation = Arrays.stream(member.permutation()).map(v -> pi[v]).toArray();
    return space.member(member.offsetNumber(), permutation, coefficients);
  }
}
