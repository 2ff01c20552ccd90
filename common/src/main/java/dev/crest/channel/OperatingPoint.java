package dev.crest.channel;

import dev.crest.code.Distances;
import java.io.Serializable;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * All that the errors of a code depend on, at one point of its curve.
 *
 * @param ebn0 in dB
 */
public record OperatingPoint(@Nullable Amplifier amplifier, Levels levels, double ebn0, long seed)
    implements Serializable {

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
