package dev.crest.channel;

import dev.crest.sequence.Tones;
import java.io.Serializable;

/**
 * The kind of channel that a link has, apart from its noise. In fading a word arrives as y = h·A +
 * noise, with new gains for each word: h_t = Σ g_l·e^(−2πj·t·delay_l) on tone t. The <b>taps</b>
 * g_l are complex Gaussian, with mean powers that add up to 1.
 */
public sealed interface ChannelModel extends Serializable
    permits ChannelModel.NoFading, EqualTaps, DelayProfile {

  /** Gaussian noise alone. */
  record NoFading() implements ChannelModel {
    @Override
    public Channel with(GaussianNoise noise, Tones tones) {
      return noise;
    }

    @Override
    public boolean isFlat() {
      return true;
    }
  }

  /** The channel for some tones, with its noise. For one thread. */
  Channel with(GaussianNoise noise, Tones tones);

  /** Whether all tones of a word have the same gain. */
  boolean isFlat();
}
