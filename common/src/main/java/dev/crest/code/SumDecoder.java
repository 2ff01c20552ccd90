package dev.crest.code;

import dev.crest.family.Member;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;

/**
 * The {@link Decoder} of the sums (1+j)(2U + V). It finds the stronger part U first, and then V in
 * what that leaves, each with the decoder of their own family.
 *
 * <p>Write the word as (1+j)·t. Since ‖t − 2U − V‖ ≥ ‖t − 2U‖ − ‖V‖, and ‖V‖² is the sum of the
 * weights, only the U near t/2 can be brought within the sphere by any V. It lists those, and
 * searches the V around each t − 2U.
 */
record SumDecoder(SumSpace space, Decoder major, Decoder minor) implements Decoder {
  @Override
  public void search(WeightedWord received, Sphere sphere) {
    Sequence word = received.symbols();
    Sequence t =
        Sequence.of(
            word.length(), i -> (word.re(i) + word.im(i)) / 2, i -> (word.im(i) - word.re(i)) / 2);
    double norm = Math.sqrt(received.totalWeight());
    major.search(
        received.with(Symbolwise.scaled(t, 0.5)),
        new InnerSphere(
            sphere,
            radius -> Math.pow(Math.sqrt(radius / 2) + norm, 2) / 4,
            distance -> 2 * Math.pow(Math.max(0, 2 * Math.sqrt(distance) - norm), 2),
            (u, unused) -> complete(received.with(t), u, sphere)));
  }

  private void complete(WeightedWord t, Member u, Sphere sphere) {
    searchQpsk(
        minor,
        t.with(Symbolwise.minus(t.symbols(), 2, u.symbols())),
        InnerSphere.halved(
            sphere, (v, distance) -> sphere.offer(2 * distance, space.member(u, v))));
  }

  /** No QPSK member is nearer than the nearest points, which often spares the search. */
  static void searchQpsk(Decoder decoder, WeightedWord word, Sphere sphere) {
    Sequence symbols = word.symbols();
    double least = word.energy() + word.totalWeight();
    for (int i = 0; i < word.length(); i++) {
      least -= 2 * word.weight(i) * Math.max(Math.abs(symbols.re(i)), Math.abs(symbols.im(i)));
    }
    sphere.spend(32L * word.length() + 128);
    if (sphere.admits(least)) {
      decoder.search(word, sphere);
    }
  }
}
