package dev.crest.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crest.family.Catalog;
import dev.crest.family.PointSpace;
import dev.crest.sequence.Fourier;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import dev.crest.stats.Draws;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The draws of a rung follow the law that its weights assume. */
class RungTest {
  private static PointSpace space(String constellation, int n) {
    return (PointSpace) Catalog.builtIn().find("uncoded", constellation, null).spaceOfLength(n);
  }

  /** The mean of e^Λ over every aim, summed symbol by symbol and point by point. */
  private static double plainMean(PointSpace space, Tones tones, int instants, double strength) {
    Sequence points = space.constellation().points();
    double total = 0;
    for (int t = 0; t < instants; t++) {
      for (int direction = 0; direction < Angles.DIRECTIONS; direction++) {
        double product = 1;
        for (int i = 0; i < tones.count(); i++) {
          double turn =
              (double) tones.bin(i) * t / instants
                  + (double) direction / Angles.DIRECTIONS
                  + space.turn(i) / 8.0;
          double cos = Math.cos(2 * Math.PI * turn);
          double sin = Math.sin(2 * Math.PI * turn);
          double sum = 0;
          for (int k = 0; k < points.length(); k++) {
            sum += Math.exp(strength * (points.re(k) * cos - points.im(k) * sin));
          }
          product *= sum / points.length();
        }
        total += product;
      }
    }
    return total / instants / Angles.DIRECTIONS;
  }

  @ParameterizedTest
  @CsvSource({
    "bpsk,5,32",
    "pi2-bpsk,2,32",
    "qpsk,6,16",
    "8psk,12,32",
    "16psk,45,8",
    "16qam,0.05,32",
    "64qam,1.5,16",
    "1024qam,1.5,8"
  })
  void theSeriesGivesTheMeanOfEveryAim(String constellation, double strength, int instants) {
    Tones tones = Tones.of(3, 0, 1, 7, 6);
    PointSpace space = space(constellation, 5);
    AimChances aims =
        new AimChances(
            new TiltedSymbol(space.constellation(), strength), new Angles(space, tones, instants));
    assertThat(aims.logMean())
        .isCloseTo(Math.log(plainMean(space, tones, instants, strength)), within(1e-9));
  }

  /** The last case has so many instants that they are drawn in runs. */
  @ParameterizedTest
  @CsvSource({
    "bpsk,1,6,32",
    "pi2-bpsk,1.5,6,16",
    "qpsk,1.5,4,32",
    "8psk,2,3,8",
    "16qam,0.5,2,8",
    "bpsk,1.5,5,16384"
  })
  void eachWordIsDrawnAsOftenAsTheBesselFunctionSays(
      String constellation, double strength, int n, int instants) {
    Tones tones = Tones.of(Arrays.copyOf(new int[] {3, 0, 1, 7, 6, 4}, n));
    PointSpace space = space(constellation, n);
    Rung rung =
        new Rung(
            new TiltedSymbol(space.constellation(), strength),
            new Angles(space, tones, instants),
            1 << 20);
    int words = space.size().intValueExact();
    int draws = 30_000;
    int[] seen = new int[words];
    for (int i = 0; i < draws; i++) {
      seen[space.withPoints(rung.draw(new Draws(1, i))).index().intValueExact()]++;
    }
    double total = 0;
    double chiSquared = 0;
    for (int k = 0; k < words; k++) {
      double[] envelope =
          Fourier.samples(tones.place(space.member(BigInteger.valueOf(k)).symbols()), instants);
      double chance = 0;
      for (int t = 0; t < instants; t++) {
        double z = strength * Math.hypot(envelope[2 * t], envelope[2 * t + 1]);
        chance += Favour.scaledBessel(z) * Math.exp(z - rung.logMean()) / instants / words;
      }
      total += chance;
      chiSquared += Math.pow(seen[k] - draws * chance, 2) / (draws * chance);
    }
    assertThat(total).isCloseTo(1, within(1e-9));
    assertThat(chiSquared).isLessThan(words + 4 * Math.sqrt(2.0 * words));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pi2-bpsk", "qpsk", "16psk", "16qam", "1024qam"})
  void theTableGivesTheWordsThatWorkingOutEachSymbolDoes(String constellation) {
    PointSpace space = space(constellation, 300);
    Angles angles = new Angles(space, Tones.aroundDc(300), 2048);
    TiltedSymbol symbol = new TiltedSymbol(space.constellation(), 0.1);
    Rung tabled = new Rung(symbol, angles, 1 << 20);
    Rung plain = new Rung(symbol, angles, 0);
    for (int i = 0; i < 20; i++) {
      assertThat(tabled.draw(new Draws(2, i))).isEqualTo(plain.draw(new Draws(2, i)));
    }
  }

  /** With 32 levels the words are too many to list, so this compares two laws. */
  @ParameterizedTest
  @CsvSource({"16psk,3", "64qam,0.3", "256qam,0.1", "1024qam,0.05"})
  void largeConstellationsAreTiltedByTheirStrength(String constellation, double strength) {
    PointSpace space = space(constellation, 4);
    Angles angles = new Angles(space, Tones.adjacent(4), 4);
    Rung rung = new Rung(new TiltedSymbol(space.constellation(), strength), angles, 1 << 20);
    Rung weaker = new Rung(new TiltedSymbol(space.constellation(), 0.8 * strength), angles, 0);
    // The weaker rung's chance over this one's has the mean 1 only if the words follow this one's
    // law.
    double mean = 0;
    int draws = 20_000;
    for (int i = 0; i < draws; i++) {
      double[] envelope =
          Fourier.samples(space.withPoints(rung.draw(new Draws(3, i))).symbols(), 4);
      mean += favour(envelope, 0.8 * strength, weaker) / favour(envelope, strength, rung) / draws;
    }
    assertThat(mean).isCloseTo(1, within(0.015));
  }

  private static double favour(double[] envelope, double strength, Rung rung) {
    return IntStream.range(0, envelope.length / 2)
        .mapToDouble(t -> strength * Math.hypot(envelope[2 * t], envelope[2 * t + 1]))
        .map(z -> Favour.scaledBessel(z) * Math.exp(z - rung.logMean()))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 5, 24.9, 25, 80, 1000, 4000})
  void theBesselFunctionIsTheMeanOverTheDirections(double z) {
    double mean =
        IntStream.range(0, Angles.DIRECTIONS)
            .mapToDouble(k -> Math.exp(z * (Math.cos(2 * Math.PI * k / Angles.DIRECTIONS) - 1)))
            .average()
            .orElseThrow();
    assertThat(Favour.scaledBessel(z) / mean).isCloseTo(1, within(1e-12));
  }

  @Test
  void theTableOfFavoursFollowsItsFormula() {
    Favour favour = new Favour(new double[] {0.2, 0.5}, new double[] {4, 30}, 300);
    for (double r = 0; r <= 300; r += 0.0371) {
      double exact =
          (1
                  + Favour.scaledBessel(0.2 * r) * Math.exp(0.2 * r - 4)
                  + Favour.scaledBessel(0.5 * r) * Math.exp(0.5 * r - 30))
              / 3;
      assertThat(favour.at(r) / exact).isBetween(1 - 1e-12, 1 + 8e-6);
      assertThat(favour.at(r + 0.001) / favour.at(r)).isLessThanOrEqualTo(favour.doubt(0.001));
    }
  }
}
