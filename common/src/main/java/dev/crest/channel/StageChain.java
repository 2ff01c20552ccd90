package dev.crest.channel;

import dev.crest.kernel.Lanes;
import dev.crest.sequence.Sequence;
import dev.crest.sequence.Tones;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Some stages in their order, set up for some words on their tones. Immutable, and safe to share.
 *
 * <p>Each stage is told the mean energy of what reaches it. After one that distorts, that is
 * measured on a fixed sample, which takes up to a few seconds. Results depend on that sample, so
 * the rule for its size must not change.
 */
public final class StageChain {
  public static final int MOST_WORDS = 20_000;

  /** The sample takes transforms of about so many bins in all, */
  private static final int BINS = 1 << 24;

  /** unless it would then have fewer symbols than this. */
  private static final int LEAST_SYMBOLS = 1 << 16;

  private final List<Stage> stages;
  private final Tones tones;
  private final WordSource words;

  /** The mean energy in front of each stage. */
  private final double[] energies;

  public StageChain(List<? extends Stage> stages, Tones tones, WordSource words) {
    this.stages = List.copyOf(stages);
    this.tones = tones;
    this.words = words;
    energies = new double[stages.size()];
    for (int k = 0; k < energies.length; k++) {
      energies[k] = energyAfter(k);
    }
  }

  private StageChain(StageChain other, Stage last) {
    stages =
        Stream.concat(other.stages.stream().limit(other.stages.size() - 1), Stream.of(last))
            .toList();
    tones = other.tones;
    words = other.words;
    energies = other.energies;
  }

  /** The same with another stage in place of the last. Nothing is measured again. */
  StageChain withLast(Stage last) {
    return new StageChain(this, last);
  }

  /** The mean energy in the band after so many of the stages. */
  private double energyAfter(int count) {
    if (count == 0) {
      return words.meanEnergy();
    } else if (!stages.get(count - 1).distorts()) {
      return energies[count - 1];
    }
    long bins = (long) tones.fftSize() * transforms(stages.subList(0, count));
    long size = Math.max(BINS / bins, 1 + LEAST_SYMBOLS / tones.count());
    Function<Sequence, Spectrum> sender =
        joined(count, k -> stages.get(k).shortcut(energies[k], tones, Lanes.best()));
    double before = 0;
    double after = 0;
    for (Iterator<Sequence> each = words.upTo((int) Math.min(MOST_WORDS, size)).iterator();
        each.hasNext(); ) {
      Sequence word = each.next();
      before += word.energy();
      after += sender.apply(word).band().energy();
    }
    // A sample's words are a little stronger or weaker than all of them. That much is known.
    return after / before * words.meanEnergy();
  }

  /** The sum of {@link Stage#transforms}. */
  public static int transforms(List<Stage> stages) {
    return stages.stream().mapToInt(Stage::transforms).sum();
  }

  public List<Stage> stages() {
    return stages;
  }

  public boolean distorts() {
    return stages.stream().anyMatch(Stage::distorts);
  }

  /** The mean energy in the band at the end. If that must be measured, each call does so. */
  public double meanEnergy() {
    return energyAfter(stages.size());
  }

  /** The mean energy of what reaches one of the stages. */
  double energyBefore(Stage stage) {
    return energies[stages.indexOf(stage)];
  }

  /** Sends words through the stages by the plain reference route, for one thread. */
  public Function<Sequence, Spectrum> reference() {
    return joined(stages.size(), k -> stages.get(k).prepare(energies[k], tones));
  }

  /** Sends them by the quickest route, for one thread. */
  public Function<Sequence, Spectrum> sender(Lanes lanes) {
    return joined(stages.size(), k -> stages.get(k).shortcut(energies[k], tones, lanes));
  }

  private static Function<Sequence, Spectrum> joined(
      int count, IntFunction<UnaryOperator<Spectrum>> prepared) {
    Function<Sequence, Spectrum> joined = Spectrum::of;
    for (int k = 0; k < count; k++) {
      joined = joined.andThen(prepared.apply(k));
    }
    return joined;
  }
}
