package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Tones;
import java.util.ArrayList;
import java.util.List;

/**
 * Screens the candidates of selected mapping, with one in each lane of a {@link WordBatch}. It
 * takes one part of the grid: the instants halfway between those of oversampling 1. The latter
 * would say nothing of a word that is spread, whose samples there are its own symbols.
 */
final class MappingScreen implements CandidateScreen {
  private final SelectedMapping mapping;
  private final WordBatch batch;

  /** The turns of the first batches of candidates. */
  private final List<LaneBits> kept = new ArrayList<>();

  MappingScreen(SelectedMapping mapping, Tones tones, int oversampling, Lanes lanes) {
    this.mapping = mapping;
    batch = oversampling == 1 ? new WordBatch(tones, 1, lanes) : WordBatch.halfway(tones, lanes);
    int keptCandidates = Math.min(mapping.count(), ChoiceKernel.KEPT_TURNS / tones.count());
    for (int first = 0; first < keptCandidates; first += batch.lanes()) {
      kept.add(turns(first));
    }
  }

  @Override
  public void lowerBounds(TurnedWords word, double[] lows) {
    for (int first = 0; first < lows.length; first += batch.lanes()) {
      int count = Math.min(batch.lanes(), lows.length - first);
      if (word.isSpread()) {
        for (int lane = 0; lane < count; lane++) {
          batch.load(lane, Word.of(word.spread(mapping.turns(first + lane, batch.length))));
        }
      } else {
        int number = first / batch.lanes();
        batch.loadTurned(word.word(), number < kept.size() ? kept.get(number) : turns(first));
      }
      batch.measure();
      for (int lane = 0; lane < count; lane++) {
        lows[first + lane] = batch.low(lane);
      }
    }
  }

  /** The turns of the candidates from one on, of which the very first has none. */
  private LaneBits turns(int first) {
    LaneBits turns = new LaneBits(batch.length, 2, batch.lanes());
    for (int lane = first == 0 ? 1 : 0; lane < batch.lanes(); lane++) {
      turns.fill(lane, mapping.draws(first + lane));
    }
    return turns;
  }
}
