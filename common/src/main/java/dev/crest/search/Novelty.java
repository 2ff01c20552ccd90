package dev.crest.search;

import dev.crest.family.Catalog;
import dev.crest.family.CosetSpace;
import dev.crest.family.Family;
import dev.crest.family.ListSpace;
import dev.crest.family.Member;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.Space;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.family.SymmetricSpace;
import dev.crest.offset.Census;
import dev.crest.offset.Form;
import dev.crest.offset.Offset;
import dev.crest.offset.PermutationSet;
import dev.crest.offset.PermutationSet.Less;
import dev.crest.offset.Permutations;
import dev.crest.sequence.Constellation;
import dev.crest.sequence.Sequence;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Works out how much of a found family is new, by taking out of it what each built-in family has.
 *
 * <p>It goes offset by offset and compares whole cosets, as unscaled symbols, so that it need not
 * list the members.
 */
public final class Novelty {
  /**
   * Beyond this m, a family that is no union of cosets is asked about a short path alone. The sums
   * of Golay sequences are closed under permutations, and the others have no path with one window.
   */
  private static final int LISTED = 4;

  private final CosetSpace space;
  private final List<Form> forms;

  /** By offset, the permutations that are left once whole classes of them are taken out. */
  private final PermutationSet[] rest;

  /** By offset and single permutation: the H of a family that has H^(m+1) of that coset. */
  private final Map<Integer, Map<List<Integer>, Integer>> singles = new HashMap<>();

  private final Map<Integer, Set<String>> owners = new HashMap<>();

  public Novelty(CosetSpace space) {
    this.space = space;
    forms =
        IntStream.range(0, space.offsetCount())
            .mapToObj(k -> Form.of(space.offset(k), space.m(), space.order()))
            .toList();
    rest = new PermutationSet[forms.size()];
    Arrays.setAll(rest, space::permutations);
  }

  /** The built-in families that take an m, in all their variants. */
  public static List<Family> builtIn(int m) {
    Catalog catalog = Catalog.builtIn();
    return catalog.names().stream()
        .flatMap(name -> catalog.variants(name).stream())
        .filter(family -> family.about().takes(m))
        .toList();
  }

  /**
   * Whether a constellation has a family's points, and that is not {@code uncoded}. A coset family
   * of a lower order lies within one of the constellation's own.
   */
  public static boolean mayShare(Family family, Constellation constellation) {
    return !family.about().name().equals("uncoded")
        && Arrays.stream(Constellation.values())
            .filter(c -> c.isPsk() == constellation.isPsk() && c.bits() <= constellation.bits())
            .anyMatch(c -> c.label().equals(family.about().constellation()));
  }

  /** Takes out what a family has. */
  public void subtract(Family family, Space other) {
    IntPredicate takeOut =
        new SpaceCases<IntPredicate>() {
          @Override
          public IntPredicate cosets(CosetSpace cosets) {
            return k -> cosets.order() == space.order() && byForm(k, cosets.census());
          }

          @Override
          public IntPredicate sums(SumSpace sums) {
            return byMembers(family, sums);
          }

          @Override
          public IntPredicate recursion(RecursionSpace recursion) {
            return byMembers(family, recursion);
          }

          @Override
          public IntPredicate points(PointSpace points) {
            throw new IllegalArgumentException("uncoded symbols have every member");
          }

          @Override
          public IntPredicate phased(PhasedSpace phased) {
            throw new IllegalArgumentException("no built-in one has the length 2^m");
          }

          @Override
          public IntPredicate list(ListSpace list) {
            throw new IllegalArgumentException("no list is built in");
          }
        }.of(other);
    for (int k = 0; k < rest.length; k++) {
      if (takeOut.test(k)) {
        owners.computeIfAbsent(k, key -> new LinkedHashSet<>()).add(family.about().name());
      }
    }
  }

  /** Takes out what a family without offsets has of an offset, and says whether it has any. */
  private IntPredicate byMembers(Family family, SymmetricSpace other) {
    if (space.m() > LISTED && !family.about().takes(LISTED + 1)) {
      return k -> false;
    }
    Space brief = space.m() > LISTED ? family.space(LISTED + 1) : other;
    return k -> byMembers(k, brief, other.order());
  }

  private boolean byForm(int k, Census other) {
    boolean has = false;
    for (Census.Match match : other.matches(forms.get(k))) {
      int[] sigma = match.permutation();
      if (other.permutations() == Permutations.IDENTITY) {
        int[] inverse = new int[sigma.length];
        IntStream.range(0, sigma.length).forEach(v -> inverse[sigma[v]] = v);
        has |= addSingle(k, inverse, other.order());
      } else {
        List<Less> inOther = other.permutations().conditions(sigma);
        has |= !space.permutations(k).with(inOther).isEmpty();
        rest[k] = rest[k].without(inOther);
      }
    }
    return has;
  }

  private boolean addSingle(int k, int[] permutation, int order) {
    boolean ours = space.permutations(k).contains(permutation);
    if (ours) {
      singles
          .computeIfAbsent(k, key -> new HashMap<>())
          .merge(Arrays.stream(permutation).boxed().toList(), order, Math::max);
    }
    return ours;
  }

  /** If one of these families has a member, it has it with any coefficients of its own order. */
  private boolean byMembers(int k, Space other, int order) {
    Offset offset = space.offset(k);
    Sequence w = offset.weights();
    if (IntStream.range(0, w.length())
        .anyMatch(y -> Math.max(Math.abs(w.re(y)), Math.abs(w.im(y))) > 3)) {
      return false; // none of them goes beyond 16-QAM
    }
    if (space.m() > LISTED) {
      boolean has = other.find(onShortPath(offset, other.m())).isPresent();
      rest[k] = has ? rest[k].without(List.of()) : rest[k];
      return has;
    }
    boolean has = false;
    for (int rank = 0; rank < space.permutations(k).size().intValueExact(); rank++) {
      int[] permutation = space.permutations(k).unrank(rank);
      Member member = space.member(k, permutation, new int[space.m() + 1]);
      has |= other.find(member.symbols()).isPresent() && addSingle(k, permutation, order);
    }
    return has;
  }

  /** A member with the offset's window at the same kind of place. */
  private Sequence onShortPath(Offset offset, int m) {
    int[] at = offset.positions();
    int end = at.length == 0 ? 0 : at[at.length - 1];
    int shift = end == space.m() - 1 ? end + 1 - m : at.length == 0 ? 0 : Math.max(0, at[0] - 1);
    int minus = space.order() / 2;
    return offset.symbols(
        IntStream.range(0, 1 << m).map(i -> offset.entry(i << shift)).toArray(),
        space.order(),
        IntStream.range(0, 1 << m).map(i -> minus * Integer.bitCount(i & (i >> 1))).toArray());
  }

  /** The families that have some of offset k's cosets. */
  public List<String> families(int k) {
    return List.copyOf(owners.getOrDefault(k, Set.of()));
  }

  /** How many of offset k's members no family has. */
  public BigInteger outside(int k) {
    BigInteger taken =
        singles.getOrDefault(k, Map.of()).entrySet().stream()
            .filter(single -> rest[k].contains(single.getKey().stream().mapToInt(v -> v).toArray()))
            .map(single -> Census.cosetSize(single.getValue(), space.m()))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return rest[k].size().multiply(space.cosetSize()).subtract(taken);
  }

  /** How many of all its members no family has. */
  public BigInteger outside() {
    return IntStream.range(0, rest.length)
        .mapToObj(this::outside)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
