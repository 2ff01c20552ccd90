package dev.crest.job.read.sequences;

import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's sequences.
 *
 * @param label its name in the file, if it has one
 * @param place the file, and where in it the sequence starts
 * @param scale that of an exported member, or else 0
 */
public record Input(Sequence symbols, @Nullable String label, String place, double scale) {
  public static final int MAX_LENGTH = 1 << 20;

  /** Its own power, or the one that Crest measured an exported member against. */
  public double power() {
    return scale > 0 ? symbols.length() / (scale * scale) : symbols.energy();
  }

  /** From the order of an FFT's input to that of rising frequency, as {@code fftshift} does. */
  public static Sequence centred(Sequence a) {
    int n = a.length();
    return a.pick(IntStream.range(0, n).map(i -> (i + (n + 1) / 2) % n).toArray());
  }

  /** The reverse, as {@code ifftshift} does. */
  public static Sequence uncentred(Sequence a) {
    int n = a.length();
    return a.pick(IntStream.range(0, n).map(i -> (i + n / 2) % n).toArray());
  }

  public static boolean isReal(Sequence a) {
    return IntStream.range(0, a.length()).allMatch(i -> a.im(i) == 0);
  }

  /** Whether every symbol of them is a real number that passes. */
  static boolean allReal(List<Input> inputs, DoublePredicate test) {
    Stream<Sequence> all = inputs.stream().map(Input::symbols);
    return all.allMatch(
        a -> IntStream.range(0, a.length()).allMatch(i -> a.im(i) == 0 && test.test(a.re(i))));
  }
}
