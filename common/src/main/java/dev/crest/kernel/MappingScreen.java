package dev.crest.kernel;

import dev.crest.family.Word;
import dev.crest.precoding.SelectedMapping;
import dev.crest.sequence.Tones;

/**
 * Screens the candidates of selected mapping, with one in each lane of a {@link WordBatch}. It
 * takes one part of the grid: the instants halfway between those of oversampling 1. The latter
 * would say nothing of a word that is spread, whose samples there are its own symbols.
 */
final class MappingScreen implements CandidateScreen {
  private final SelectedMapping mapping;
  private final WordBatch batch;
  private final LaneBits turns;

  MappingScreen(SelectedMapping mapping, Tones tones, int oversampling, Lanes lanes) {
    this.mapping = mapping;
    batch = oversampling == 1 ? new WordBatch(tones, 1, lanes) : WordBatch.halfway(tones, lanes);
    turns = new LaneBits(tones.count(), 2, lanes.width);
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
        loadTurned(word.word(), first, count);
      }
      batch.measure();
      for (int lane = 0; lane < count; lane++) {
        lows[first + lane] = batch.low(lane);
      }
    }
  }

  private void loadTurned(Word word, int first, int count) {
    for (int lane = 0; lane < count; lane++) {
      if (first + lane == 0) {
        turns.clear(lane);
      } else {
        turns.fill(lane, mapping.draws(first + lane));
      }
    }
    batch.loadTurned(word, turns);
  }
}
