package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/**
 * Finds the neighbours of the sums 2U + V, without trying all pairs of pairs. The QPSK family looks
 * the same from each of its members, by a map that only permutes the V, so the members with one U
 * stand for all.
 *
 * <p>For a neighbour 2U′ + V′, let Δ = U′ − U and δ = ‖Δ‖², and let ρ = ‖2Δ + V′ − V‖² be half the
 * distance. Symbol by symbol, ρ ≥ δ and −Re⟨Δ, V′⟩ ≤ δ/2. Along Δ, 2δ − Re⟨Δ, V − V′⟩ ≤ √(δρ).
 * Together they give ‖Δ − V‖² ≤ n − 2δ + 2√(δρ). So U′, V and V′ each lie in a sphere, and are
 * listed in turn.
 */
final class SumNeighbours implements NeighbourSearch {
  private final SumSpace space;
  private final Member u;
  private final Sequence symbols;
  private final List<Decoder> decoders;

  /** It takes three decoders of the QPSK family. */
  SumNeighbours(SumSpace space, Supplier<Decoder> base) {
    this.space = space;
    u = space.base().member(BigInteger.ZERO);
    symbols = u.symbols();

    decoders = List.of(base.get(), base.get(), base.get());
  }

  @Override
  public double population() {
    return space.base().size().doubleValue();
  }

  @Override
  public void search(int k, SearchLimits limits, Finds finds) {
    decoders
        .get(0)
        .search(
            symbols, InnerSphere.halved(limits, (other, unused) -> listV(other, limits, finds)));
  }

  private void listV(Member otherU, SearchLimits limits, Finds finds) {
    Sequence step = Symbolwise.minus(otherU.symbols(), 1, symbols);
    double delta = step.energy();
    double shift = step.length() - 2 * delta;
    if (delta == 0) {
      listOtherV(otherU, step, u, population(), limits, finds); // here one V stands for all, too
      return;
    }
    decoders
        .get(1)
        .search(
            step,
            new InnerSphere(
                limits,
                radius -> shift + Math.sqrt(2 * delta * radius),
                distance -> Math.pow(Math.max(0, distance - shift), 2) / (2 * delta),
                (v, unused) -> listOtherV(otherU, step, v, 1, limits, finds)));
  }

  private void listOtherV(
      Member otherU, Sequence step, Member v, double pairs, SearchLimits limits, Finds finds) {
    SumDecoder.searchQpsk(
        decoders.get(2),
        WeightedWord.of(Symbolwise.minus(v.symbols(), 2, step)),
        InnerSphere.halved(
            limits,
            (otherV, distance) ->
                finds.add(
                    2 * distance,
                    pairs,
                    () -> List.of(space.member(u, v), space.member(otherU, otherV)))));
  }
}
