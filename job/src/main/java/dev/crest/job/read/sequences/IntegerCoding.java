package dev.crest.job.read.sequences;

import dev.crest.InputException;
import dev.crest.job.read.arrays.Ledger;
import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How numbers without a sign stand for ones that have one. Hardware does it in two ways. In two's
 * complement the top bit is the sign, so that 65535 is −1 in 16 bits. In offset binary the middle
 * of the range is zero, so that 127 is −1 in 8 bits.
 *
 * @param signedBits the width of words in two's complement, or else 0
 * @param zero the number that stands for a sample of zero, if the user has named one
 */
public record IntegerCoding(int signedBits, OptionalDouble zero) {
  /** The user has said nothing. */
  public static final IntegerCoding UNSTATED = new IntegerCoding(0, OptionalDouble.empty());

  /**
   * What the numbers of one array stand for.
   *
   * @param middle that of their range if they are samples of an unsigned type, and else 0
   */
  List<Input> decode(List<Input> inputs, double middle, Ledger ledger) {
    if (signedBits > 0) {
      ledger.note("took the numbers for signed words of " + signedBits + " bits");
      return inputs.stream().map(input -> mapped(input, x -> signed(x, input))).toList();
    } else if (zero.isPresent()) {
      ledger.note("took " + Sequence.text(zero.getAsDouble()) + " for zero");
      return inputs.stream().map(input -> mapped(input, x -> x - zero.getAsDouble())).toList();
    } else if (middle > 0 && mean(inputs) > middle / 2) {
      // Samples with a lower mean leave the top bits unused, or never had a sign.
      String otherwise = "Otherwise give --zero, or --signed for words in two's complement";
      ledger.note("is unsigned, and " + (long) middle + " was taken for zero. " + otherwise);
      return inputs.stream().map(input -> mapped(input, x -> x - middle)).toList();
    }
    return inputs;
  }

  private double signed(double word, Input input) {
    double half = Math.scalb(1.0, signedBits - 1);
    if (word % 1 != 0 || word < -half || word >= 2 * half) {
      String why = " is no word of " + signedBits + " bits. Check --signed";
      throw new InputException(Ledger.quote(Sequence.text(word)) + why).at(input.place());
    }
    return word < half ? word : word - 2 * half;
  }

  private static double mean(List<Input> inputs) {
    return inputs.stream()
        .map(Input::symbols)
        .flatMapToDouble(a -> IntStream.range(0, a.length()).mapToDouble(a::re))
        .average()
        .orElse(0);
  }

  /** Real numbers stay real. */
  private static Input mapped(Input input, DoubleUnaryOperator part) {
    Sequence a = input.symbols();
    boolean real = Input.isReal(a);
    Sequence b =
        Sequence.of(
            a.length(),
            i -> part.applyAsDouble(a.re(i)),
            i -> real ? 0 : part.applyAsDouble(a.im(i)));
    return new Input(b, input.label(), input.place(), input.scale());
  }
}
