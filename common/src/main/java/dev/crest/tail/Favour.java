package dev.crest.tail;

import java.util.stream.IntStream;

/**
 * How much the ladder favours a word, as a function of its envelope's amplitude r at one instant.
 * The mean of this over the instants is the word's chance over its plain one, and its weight is 1
 * over that.
 *
 * <p>A rung of strength θ gives I₀(θr) over its mean of e^Λ, and the plain rung gives 1. The
 * function is the mean over the rungs. It is kept as a table, with straight lines between the
 * entries.
 */
final class Favour {
  /**
   * Entries for each unit of θr on the top rung. Since I₀'' ≤ I₀, the lines then lie above the
   * function by less than 8e-6 of it.
   */
  private static final int FINENESS = 128;

  /**
   * The table ends at this, and stays there. A plain word has less than 1 over it as its chance to
   * get so far.
   */
  private static final double LARGEST = 1e200;

  /** From here on, the asymptotic series of I₀ is good to the last digit of a double. */
  private static final double ASYMPTOTIC = 25;

  private final double steepness;
  private final double perAmplitude;

  private final double[] table;

  /** For the rungs above the plain one, in rising order, and amplitudes up to the largest. */
  Favour(double[] strengths, double[] logMeans, double largestAmplitude) {
    steepness = strengths[strengths.length - 1];
    perAmplitude = FINENESS * steepness;
    table =
        IntStream.rangeClosed(0, (int) (largestAmplitude * perAmplitude) + 2)
            .mapToDouble(k -> exactly(k / perAmplitude, strengths, logMeans))
            .takeWhile(favour -> favour < LARGEST)
            .toArray();
  }

  private static double exactly(double amplitude, double[] strengths, double[] logMeans) {
    double sum = 1;
    for (int rung = 0; rung < strengths.length; rung++) {
      double z = strengths[rung] * amplitude;
      sum += scaledBessel(z) * StrictMath.exp(z - logMeans[rung]);
    }
    return sum / (strengths.length + 1);
  }

  /** I₀(z)·e^(−z), by Abramowitz and Stegun's 9.6.12 or 9.7.1. */
  static double scaledBessel(double z) {
    boolean small = z < ASYMPTOTIC;
    double sum = 0;
    double term = 1;
    for (int k = 1; sum + term > sum; k++) {
      sum += term;
      term *= small ? z * z / (4.0 * k * k) : (2.0 * k - 1) * (2 * k - 1) / (8 * k * z);
    }
    return sum * (small ? StrictMath.exp(-z) : 1 / Math.sqrt(2 * Math.PI * z));
  }

  double at(double amplitude) {
    double place = amplitude * perAmplitude;
    int entry = (int) place;
    return entry < table.length - 1
        ? table[entry] + (place - entry) * (table[entry + 1] - table[entry])
        : table[table.length - 1];
  }

  /** It changes by no more than this factor if the amplitude errs by so much. */
  double doubt(double amplitudeError) {
    // The logarithm of I₀(θr) is less steep than θ. A line is steeper by at most its own rise.
    return Math.exp(steepness * amplitudeError * (1 + 1.0 / FINENESS));
  }
}
