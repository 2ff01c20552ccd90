package dev.crest.channel;

import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.stream.IntStream;

/**
 * Rayleigh fading with so many taps of equal mean power, one sample of the tones' transform apart.
 * They are no more than its size.
 */
public record EqualTaps(int taps) implements ChannelModel {
  @Override
  public Channel with(GaussianNoise noise, Tones tones) {
    int size = tones.fftSize();
    // The inverse transform has the gain of tone t at −t.
    int[] places =
        IntStream.range(0, tones.count()).map(i -> 2 * (-tones.tone(i) & (size - 1))).toArray();
    double scale = 1 / Math.sqrt(taps);
    return new FadingChannel(
        taps,
        drawn -> {
          double[] all = Fourier.samples(drawn, size);
          return Sequence.of(
              places.length, i -> scale * all[places[i]], i -> scale * all[places[i] + 1]);
        },
        noise);
  }

  @Override
  public boolean isFlat() {
    return taps == 1;
  }
}
