package dev.crest.channel;

import dev.crest.code.Distances;
import java.io.Serializable;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * One point of a transmitter's curve of errors: how much noise there is, and which.
 *
 * @param ebn0 in dB
 */
public record OperatingPoint(Levels levels, double ebn0, long seed) implements Serializable {

  /** The channel at this point, for words of so many bits. */
  Channel channel(int bits) {
    return new GaussianNoise(noise(bits));
  }

  /** N0, for words of so many bits. */
  private double noise(int bits) {
    return levels.energy() / bits / StrictMath.pow(10, ebn0 / 10);
  }

  /** The union bound on the word error rate, cut down to one shell: N·Q(d/√(2·N0)). */
  public double estimate(Distances.Shell nearest, int bits) {
    return nearest.neighbours()
        * NormalDistribution.of(0, Math.sqrt(2 * noise(bits)))
            .survivalProbability(Math.sqrt(nearest.distance()));
  }
}
