package dev.crest.code;

import dev.crest.sequence.Sequence;
import dev.crest.sequence.Symbolwise;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The reference that the tests hold {@link Code#decode} against. It lists a small code and tries
 * every word, so that it shares no shortcut with the real decoders.
 */
public final class PlainDecoder {
  private final int bits;
  private final List<Sequence> words;

  public PlainDecoder(Code code) {
    bits = code.bits();
    int size = Math.toIntExact((long) Math.pow(2, bits));
    words = IntStream.range(0, size).mapToObj(number -> code.encode(message(number))).toList();
  }

  private boolean[] message(int number) {
    boolean[] message = new boolean[bits];
    for (int k = 0; k < bits; k++) {
      message[k] = (number >> (bits - 1 - k) & 1) != 0;
    }
    return message;
  }

  /** Of equally near words it takes the first. */
  public boolean[] decode(Sequence received) {
    return best(word -> Symbolwise.distance(received, word));
  }

  /** The same after fading, with a gain for each symbol. */
  public boolean[] decode(Sequence received, Sequence gains) {
    return best(word -> Symbolwise.distance(received, Symbolwise.of(gains, word)));
  }

  private boolean[] best(ToDoubleFunction<Sequence> distanceOf) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int number = 0; number < words.size(); number++) {
      double distance = distanceOf.applyAsDouble(words.get(number));
      if (distance < least) {
        best = number;
        least = distance;
      }
    }
    return message(best);
  }
}
