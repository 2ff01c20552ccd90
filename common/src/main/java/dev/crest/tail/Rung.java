package dev.crest.tail;

import dev.crest.precise.Circle;
import dev.crest.stats.Draws;
import org.jspecify.annotations.Nullable;

/**
 * Draws the words of one strength: first an aim, and then each symbol, tilted towards its angle.
 */
final class Rung {
  private final TiltedSymbol symbol;
  private final Angles angles;
  private final AimChances aims;
  private final int[] pointNumbers;
  private final int choices;
  private final boolean twoParts;

  /** An angle's row in the table is its phase without so many low bits. */
  private final int stepShift;

  /** The limits for every angle in turn, or nothing if they are worked out for each symbol. */
  private final int @Nullable [] table;

  /** It keeps a table of limits if that needs no more than so many ints. */
  Rung(TiltedSymbol symbol, Angles angles, int room) {
    this.symbol = symbol;
    this.angles = angles;
    aims = new AimChances(symbol, angles);
    pointNumbers = symbol.pointNumbers();
    choices = symbol.choices();
    twoParts = symbol.parts() == 2;
    stepShift = Long.numberOfTrailingZeros(Circle.phase(1, angles.steps()));
    table = (long) angles.steps() * choices <= room ? table(symbol, angles.steps()) : null;
  }

  private static int[] table(TiltedSymbol symbol, int steps) {
    int[] table = new int[steps * symbol.choices()];
    for (int step = 0; step < steps; step++) {
      symbol.limits(Circle.phase(step, steps), table, step * symbol.choices());
    }
    return table;
  }

  /** See {@link AimChances#logMean}. */
  double logMean() {
    return aims.logMean();
  }

  /** The numbers of a word's points. */
  int[] draw(Draws draws) {
    AimChances.Aim aim = aims.draw(draws);
    int[] numbers = new int[angles.symbols()];
    int[] ownRow = new int[choices];
    for (int i = 0; i < numbers.length; i++) {
      long angle = angles.of(i, aim.instant(), aim.direction());
      long random = draws.bits();
      int choice = choose(angle, (int) random >>> 1, ownRow);
      if (twoParts) {
        choice =
            choice * choices + choose(angle + TiltedSymbol.QUARTER, (int) (random >>> 33), ownRow);
      }
      numbers[i] = pointNumbers[choice];
    }
    return numbers;
  }

  /**
   * The choice of 31 random bits for a part at an angle. Without a table its limits go into a row
   * of the caller's.
   */
  private int choose(long angle, int random, int[] ownRow) {
    if (table == null) {
      symbol.limits(angle, ownRow, 0);
      return search(ownRow, 0, random);
    }
    return search(table, (int) (angle >>> stepShift) * choices, random);
  }

  /**
   * Finds the first limit of a row that a number does not exceed. It is written out, since a loop
   * of so few rounds takes twice as long.
   */
  private int search(int[] limits, int row, int random) {
    int at = row;
    if (choices > 4) {
      for (int step = choices / 2; step > 2; step /= 2) {
        at += stepIfAbove(random, limits[at + step - 1], step);
      }
    }
    if (choices > 2) {
      at += stepIfAbove(random, limits[at + 1], 2);
    }
    return at + stepIfAbove(random, limits[at], 1) - row;
  }

  /** Without a branch, which would be guessed wrong half of the time. */
  private static int stepIfAbove(int random, int limit, int step) {
    return ((limit - random) >> (Integer.SIZE - 1)) & step;
  }
}
