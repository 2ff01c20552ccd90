package dev.crest.bench;

import java.io.IOException;
import java.util.Locale;

/**
 * A whole simulation through the amplifier on one core, beside the same without it. The yardstick
 * is that of {@link SpeedTable}, which takes one transform in floats where the amplifier takes two
 * in doubles.
 */
final class AmplifierTable {
  static final String ROW = "amplifier-8";

  private static final String POINT = "uncoded --constellation qpsk -m 8 --ebn0 12";
  private static final int WORDS = 600_000;

  private AmplifierTable() {}

  static void print() throws IOException, InterruptedException {
    double yardstick = Math.max(SpeedTable.fftw(8, 1), SpeedTable.fftw(8, 1));
    double with = seconds(" --backoff 3");
    double without = seconds("");
    yardstick = Math.max(yardstick, Math.max(SpeedTable.fftw(8, 1), SpeedTable.fftw(8, 1)));
    System.out.printf(
        Locale.ROOT,
        "%n| row | point | words | microseconds a word | without the amplifier | FFTW | over FFTW"
            + " |%n| --- | --- | --: | --: | --: | --: | --: |%n| %s | `%s --backoff 3` | %,d |"
            + " %.1f | %.1f | %.3g | %.3f |%n",
        ROW,
        POINT,
        WORDS,
        1e6 * with,
        1e6 * without,
        yardstick,
        1 / with / yardstick);
  }

  /** Those of one word. */
  private static double seconds(String amplifier) throws IOException, InterruptedException {
    String command =
        "simulate --family " + POINT + amplifier + " --errors 1e9 --max-words " + WORDS;
    return Commands.submit(ROW, command, 1).seconds() / WORDS;
  }
}
