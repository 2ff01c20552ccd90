package dev.crest.precoding;

/**
 * The candidates of partial transmit sequences. The symbols fall into blocks, and every block but
 * the first is turned as a whole. The phases of those blocks are the digits of a candidate's
 * number, with the last block's lowest.
 *
 * @param phases 2 for ±1, or 4 for 1, j, −1 and −j
 * @param interleaved whether the symbols go to the blocks in turn. Otherwise each block is a run of
 *     them, and the runs' lengths differ by one at most.
 */
public record PartialSequences(int blocks, int phases, boolean interleaved) implements Candidates {
  @Override
  public int count() {
    return 1 << ((blocks - 1) * (phases / 2));
  }

  /** The block of each symbol of a word of some length. */
  public int[] blockOfEach(int length) {
    int[] each = new int[length];
    for (int block = 0; block < blocks; block++) {
      int from = interleaved ? block : (block * length + blocks - 1) / blocks;
      int to = interleaved ? length : ((block + 1) * length + blocks - 1) / blocks;
      for (int i = from; i < to; i += interleaved ? blocks : 1) {
        each[i] = block;
      }
    }
    return each;
  }

  @Override
  public int[] turns(int candidate, int length) {
    int bits = phases / 2;
    int[] turns = blockOfEach(length);
    int step = 4 / phases;
    for (int i = 0; i < length; i++) {
      turns[i] = ((candidate >> ((blocks - 1 - turns[i]) * bits)) & (phases - 1)) * step;
    }
    return turns;
  }
}
