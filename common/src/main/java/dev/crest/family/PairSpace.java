package dev.crest.family;

import dev.crest.sequence.Correlation;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.SummedPower;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a {@link PairFamily}: its {@link PairChoices}, each word once.
 *
 * <p>Usually it is proved that all choices differ, and an index is a choice's number. A user's pair
 * may have duplicates. Then the choices are listed, if they are few enough, and those that repeat
 * another are left out.
 */
public final class PairSpace extends PhasedSpace {
  /** Choices of so many symbols in all are listed: some seconds of work. */
  private static final long LISTED_SYMBOLS = 1 << 26;

  private final PairChoices choices;
  private final Sequence alphabet;
  private final boolean distinct;
  private final double energy;
  private final double peakBound;
  private final double starBound;

  /** If some choices are left out: the numbers of the others, without their last digit, c_0. */
  private final int @Nullable [] kept;

  PairSpace(PairChoices choices) {
    super(choices.length, choices.base.order);
    this.choices = choices;
    alphabet = choices.base.alphabet();
    Correlation pair = choices.base.correlation();
    // Half of the rows have the energy of a, and half that of b. The weights of PSK are rounded.
    energy = Math.scalb(Math.rint(pair.values().re(0)), choices.bits - 1);
    peakBound =
        pair.isComplementary() ? 2 * energy : Math.scalb(SummedPower.bound(pair), choices.bits);
    starBound = pair.isComplementary() ? 2 * energy : Math.scalb(pair.star(), choices.bits);
    boolean proved = choices.areDistinct();
    distinct =
        proved || choices.count().compareTo(BigInteger.valueOf(LISTED_SYMBOLS / length())) <= 0;
    kept = proved || !distinct ? null : withoutRepeats(choices);
  }

  /** Null if there are none. */
  private static int @Nullable [] withoutRepeats(PairChoices choices) {
    int order = choices.base.order;
    int count = choices.count().intValueExact() / order;
    int[] kept =
        IntStream.range(0, count)
            .parallel()
            .filter(
                k -> {
                  BigInteger number = BigInteger.valueOf((long) k * order);
                  return choices
                      .number(choices.find(choices.letters(choices.choice(number))).orElseThrow())
                      .equals(number);
                })
            .toArray();
    return kept.length == count ? null : kept;
  }

  /** Where choices are left out, only the constant still takes every value. */
  @Override
  public int coefficients() {
    return kept == null ? choices.bits + 1 : 1;
  }

  @Override
  public Sequence alphabet() {
    return alphabet;
  }

  @Override
  public BigInteger size() {
    return kept == null ? choices.count() : BigInteger.valueOf((long) kept.length * order());
  }

  @Override
  public boolean isDistinct() {
    return distinct;
  }

  @Override
  public double meanEnergy() {
    return energy;
  }

  /** The powers of a member and its mate add up to 2^m·(|a(θ)|² + |b(θ)|²). */
  @Override
  public double peakBound() {
    return peakBound;
  }

  @Override
  public double starBound() {
    return starBound;
  }

  /** m: the bits of a place, beside its digit. */
  public int bits() {
    return choices.bits;
  }

  /**
   * All its members, by the place of the digit and the form. Empty if some choices are left out.
   */
  public List<PairRows> byRows() {
    int forms = kept == null ? choices.forms.size() : 0;
    return IntStream.range(0, choices.digitPlaces * forms)
        .mapToObj(k -> new PairRows(this, choices, k / forms, k % forms))
        .toList();
  }

  Member member(PairChoices.Choice choice) {
    return new PairMember(choice);
  }

  @Override
  Lettered unrank(BigInteger index) {
    int small = index.intValue();
    return new PairMember(
        choices.choice(
            kept == null
                ? index
                : BigInteger.valueOf((long) kept[small / order()] * order() + small % order())));
  }

  @Override
  Member draw(Draws draws) {
    return kept == null
        ? new PairMember(choices.draw(draws))
        : unrank(BigInteger.valueOf(draws.below(size().longValue())));
  }

  @Override
  Optional<Member> guess(int[] letters) {
    return choices.find(letters).map(PairMember::new);
  }

  private final class PairMember extends Lettered {
    private final PairChoices.Choice choice;

    PairMember(PairChoices.Choice choice) {
      this.choice = choice;
    }

    @Override
    public BigInteger index() {
      BigInteger number = choices.number(choice);
      int small = number.intValue();
      return kept == null
          ? number
          : BigInteger.valueOf(
              (long) Arrays.binarySearch(kept, small / order()) * order() + small % order());
    }

    @Override
    int[] letters() {
      return choices.letters(choice);
    }

    @Override
    public Map<String, Object> parameters() {
      String where =
          choice.edge() == 0 ? "y[1]" : "y[" + choice.edge() + "], y[" + (choice.edge() + 1) + "]";
      Map<String, Object> parameters = new LinkedHashMap<>();
      parameters.put("permutation", VariablePaths.numbered(choice.path(), 1));
      parameters.put(
          "offset",
          "a = " + row(0) + "; b = " + row(1) + "; at " + where + "; t = " + choice.below());
      parameters.put("coefficients", Digits.list(choice.coefficients()));
      return parameters;
    }

    private String row(int number) {
      int[] letters = choices.forms.get(choice.form()).rows()[number];
      return order() > 4
          ? Arrays.stream(letters).mapToObj(k -> "xi^" + k).collect(Collectors.joining(", "))
          : alphabet.pick(letters).toString();
    }

    /** Its mate is the flip by the path's last variable. */
    @Override
    public List<List<Sequence>> sets(Sequence symbols) {
      int bit = choices.bits - 1 - choice.path()[choices.bits - 1];
      int step = choices.place(choice.below(), 0, 1 << bit);
      return List.of(List.of(symbols, symbols.rotated(2, place -> place / step)));
    }
  }
}
