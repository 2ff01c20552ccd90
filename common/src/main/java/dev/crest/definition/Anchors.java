package dev.crest.definition;

import dev.crest.definition.Expression.Combination;
import dev.crest.definition.Expression.Index;
import dev.crest.definition.Expression.Literal;
import dev.crest.definition.Expression.Name;
import dev.crest.definition.Expression.Series;
import dev.crest.definition.Expression.Variable;
import dev.crest.family.Reach;
import dev.crest.offset.Offset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads from the form of one case how it depends on m. Each of its variables must lie at a bounded
 * distance from an anchor: the start of the path, its end, a position that slides along it, or the
 * index of a sum that does. Nothing else may depend on an anchor. docs/bounds.md says why.
 */
final class Anchors {
  /** No path that Crest can look at has room for more. */
  private static final long FAR = 1000;

  /** A sum of multiples of anchors, and of a number between two that does not depend on them. */
  private record Spot(Map<String, Long> anchors, long low, long high) {
    static Spot at(String anchor) {
      return new Spot(Map.of(anchor, 1L), 0, 0);
    }

    Spot plus(Spot other) {
      Map<String, Long> sum = new HashMap<>(anchors);
      other.anchors.forEach((anchor, factor) -> sum.merge(anchor, factor, Math::addExact));
      sum.values().removeIf(factor -> factor == 0);
      return new Spot(sum, Math.addExact(low, other.low), Math.addExact(high, other.high));
    }

    /** The anchors are lost unless the factor is a single number. */
    Spot times(Spot factor) {
      Map<String, Long> scaled = new HashMap<>(anchors);
      scaled.replaceAll((anchor, old) -> Math.multiplyExact(old, factor.low));
      scaled.values().removeIf(product -> product == 0);
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int k = 0; k < 4; k++) {
        long corner = Math.multiplyExact(k < 2 ? low : high, k % 2 == 0 ? factor.low : factor.high);
        least = Math.min(least, corner);
        most = Math.max(most, corner);
      }
      return new Spot(scaled, least, most);
    }

    boolean isNumber() {
      return anchors.isEmpty() && low == high;
    }

    int distance() {
      return low < -FAR || high > FAR ? (int) FAR : (int) Math.max(-low, high);
    }
  }

  private static final Spot ZERO = new Spot(Map.of(), 0, 0);

  /** The index of a sum stands here under its depth, which no name can be. */
  private final Map<String, Spot> spots = new HashMap<>(Map.of("m", Spot.at("m")));

  private final Set<Set<String>> used = new HashSet<>();
  private boolean understood = true;
  private int sliding;
  private int distance = 1;

  /** The same, from the index of a sliding sum. It is 0 unless the case is a phase. */
  private int inSums;

  /** A name and the ends of its range. */
  void range(String name, Expression first, Expression last) {
    sliding += slides(name, first, last) ? 1 : 0;
  }

  /** A condition, which may compare two places unless it is one mod H. */
  void condition(Expression difference, boolean modular) {
    if (modular || isFixed(difference)) {
      term(difference, false, null);
      return;
    }
    Spot spot = spot(difference);
    List<Long> factors = List.copyOf(spot.anchors.values());
    understood &=
        Set.of(1L, -1L).containsAll(factors)
            && factors.stream().distinct().count() == factors.size();
    distance = Math.max(distance, spot.distance());
  }

  /** The s of a QAM offset. */
  void offset(Expression formula) {
    term(formula, false, null);
  }

  /**
   * A whole phase. It may have sums that slide, since its constant term does not matter. Its offset
   * has one in any case: the path that is taken off.
   */
  void phase(Expression formula) {
    inSums = Math.max(inSums, 1);
    term(formula, true, null);
  }

  /** The variables from a position on. */
  void window(String position, int width) {
    variable(spot(new Name(position, 0)).plus(new Spot(Map.of(), 0, width - 1)), null);
  }

  /** Nothing if m enters in some other way. */
  Optional<Reach> reach() {
    // Within a sum, the terms at its ends reach further, and the others must have room to show.
    int gap = 2 * distance + 2 + (inSums == 0 ? 0 : 4 * inSums + Offset.MAX_TABLED + 2);
    boolean windows = sliding <= 1 && used.size() <= 1 && inSums == 0;
    Reach reach = new Reach((sliding + 1) * gap, (sliding + 1) * distance + 1, windows);
    return understood ? Optional.of(reach) : Optional.empty();
  }

  /** Gives a name its spot, and says whether its range grows with m, which makes it an anchor. */
  private boolean slides(String name, Expression first, Expression last) {
    Spot from = spot(first);
    Spot to = spot(last);
    if (from.anchors.equals(to.anchors)) {
      spots.put(
          name, new Spot(from.anchors, Math.min(from.low, to.low), Math.max(from.high, to.high)));
      return false;
    }
    distance = Math.max(distance, Math.max(place(from), place(to)));
    spots.put(name, Spot.at(name));
    return true;
  }

  /**
   * @param alone whether it is multiplied by no variable, so that a sum in it may slide
   * @param within the index of the sliding sum that it stands in
   */
  private void term(Expression term, boolean alone, @Nullable String within) {
    if (term instanceof Variable y) {
      variable(spot(y.position()), within);
    } else if (term instanceof Combination all) {
      long varying = all.terms().stream().filter(Anchors::hasVariable).count();
      for (Expression part : all.terms()) {
        boolean others = all.product() && varying > (hasVariable(part) ? 1 : 0);
        term(part, alone && !others, within);
      }
    } else if (term instanceof Series sum) {
      String index = Integer.toString(sum.depth());
      boolean slides = slides(index, sum.first(), sum.last());
      understood &= alone || !slides;
      term(sum.term(), alone && !slides, slides ? index : within);
    } else {
      understood &= spot(term).anchors.isEmpty();
    }
  }

  private static boolean hasVariable(Expression term) {
    return !term.parts(Variable.class).isEmpty();
  }

  private boolean isFixed(Expression number) {
    return number.parts(Name.class).stream().allMatch(name -> spot(name).anchors.isEmpty());
  }

  private void variable(Spot spot, @Nullable String within) {
    if (within == null) {
      used.add(spot.anchors.keySet());
      distance = Math.max(distance, place(spot));
    } else {
      understood &= spot.anchors.containsKey(within);
      inSums = Math.max(inSums, place(spot));
    }
  }

  /** The distance from its one anchor, or from the start. */
  private int place(Spot spot) {
    understood &= spot.anchors.isEmpty() || List.copyOf(spot.anchors.values()).equals(List.of(1L));
    return spot.distance();
  }

  private Spot spot(Expression number) {
    if (number instanceof Literal literal) {
      return new Spot(Map.of(), literal.number(), literal.number());
    } else if (number instanceof Name name) {
      return spots.getOrDefault(name.text(), ZERO);
    } else if (number instanceof Index index) {
      return spots.getOrDefault(Integer.toString(index.depth()), ZERO);
    } else if (number instanceof Combination all) {
      try {
        return all.terms().stream()
            .map(this::spot)
            .reduce(all.product() ? this::product : Spot::plus)
            .orElseThrow();
      } catch (ArithmeticException e) {
        // It wraps around, so nothing is known of it.
      }
    }
    understood = false;
    return ZERO;
  }

  private Spot product(Spot a, Spot b) {
    understood &= a.isNumber() || b.isNumber() || (a.anchors.isEmpty() && b.anchors.isEmpty());
    return a.isNumber() ? b.times(a) : a.times(b);
  }
}
