package dev.crest.definition;

import dev.crest.InputException;
import dev.crest.offset.Offset;
import dev.crest.offset.PhaseOffset;
import dev.crest.offset.Polynomial;
import java.util.List;

/** The PSK members ξ^f(y), from a formula for the whole of f. */
public final class PhaseCase extends Case {
  public PhaseCase(Alphabet alphabet, Source phase, Clauses clauses) {
    super(alphabet, List.of(phase), clauses);
    if (!alphabet.isPsk()) {
      throw new InputException(
              "phase is for bpsk, qpsk, 8psk and 16psk. "
                  + alphabet.label()
                  + " takes offsets or weights")
          .at(phase.place());
    }
  }

  @Override
  void describe(Anchors anchors) {
    anchors.phase(formulas.get(0).expression());
  }

  @Override
  long entries(Scope scope) {
    Polynomial phase = formulas.get(0).expand(scope, k -> k);
    Offset offset = PhaseOffset.of(phase, scope.m, List.of());
    return offset.isTabled() ? 1L << offset.positions().length : phase.size();
  }

  @Override
  List<Offset> offsets(Scope scope) {
    return List.of(PhaseOffset.of(formulas.get(0).expand(scope, k -> k), scope.m, flips(scope)));
  }
}
