package dev.crest.channel;

import dev.crest.code.Distances;
import java.io.Serializable;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * One point of a transmitter's curve of errors: the channel, how much noise there is, and which.
 *
 * @param ebn0 in dB
 */
public record OperatingPoint(Levels levels, double ebn0, long seed, ChannelModel channel)
    implements Serializable {
  /** In Gaussian noise alone. */
  public OperatingPoint(Levels levels, double ebn0, long seed) {
    this(levels, ebn0, seed, new ChannelModel.NoFading());
  }

  /** N0, for words of so many bits. */
  double noise(int bits) {
    return levels.energy() / bits / StrictMath.pow(10, ebn0 / 10);
  }

  /** The union bound on the word error rate, cut down to one shell: N·Q(d/√(2·N0)). */
  public double estimate(Distances.Shell nearest, int bits) {
    return nearest.neighbours()
        * NormalDistribution.of(0, Math.sqrt(2 * noise(bits)))
            .survivalProbability(Math.sqrt(nearest.distance()));
  }
}
