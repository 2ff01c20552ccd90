package dev.crest.kernel;

/**
 * The inner loops of a {@link WordBatch}: loading its words, its levels, and the powers at its end.
 * A level takes the working rows from one up to another, and z is where its factors begin.
 *
 * <p>These are the scalar loops, for a batch of one lane, which define what {@code
 * VectorBatchLoops} must compute.
 */
class BatchLoops {
  /**
   * Stores a word in one lane of the rows that have a symbol. The loading loops go through the rows
   * in order, since scattered stores are the slower.
   */
  void load(float[] data, int lane, FloatAlphabet alphabet, int[] letters, int[] symbols) {
    for (int row = 0; row < symbols.length; row++) {
      if (symbols[row] >= 0) {
        data[PlanePool.ALIGNED + 2 * row] = alphabet.re[letters[symbols[row]]];
        data[PlanePool.ALIGNED + 2 * row + 1] = alphabet.im[letters[symbols[row]]];
      }
    }
  }

  /** Stores in each lane the points whose numbers are its bits. */
  void loadPoints(float[] data, SampleLoader.LevelTable points, LaneBits numbers, int[] symbols) {
    for (int row = 0; row < symbols.length; row++) {
      if (symbols[row] >= 0) {
        int bit = symbols[row] * numbers.each;
        int number = numbers.ints[bit / 32] >>> (bit % 32) & ((1 << numbers.each) - 1);
        data[PlanePool.ALIGNED + 2 * row] =
            points.lowest() + points.step() * (points.re() >>> (2 * number) & 3);
        data[PlanePool.ALIGNED + 2 * row + 1] =
            points.lowest() + points.step() * (points.im() >>> (2 * number) & 3);
      }
    }
  }

  /**
   * Stores a word in all lanes, times the powers of j that the ints of some {@link LaneBits} give.
   */
  void loadTurned(float[] data, FloatAlphabet alphabet, int[] letters, int[] symbols, int[] turns) {
    for (int row = 0; row < symbols.length; row++) {
      int i = symbols[row];
      if (i >= 0) {
        int turn = turns[i / 16] >>> (2 * (i % 16));
        float re = alphabet.re[letters[i]];
        float im = alphabet.im[letters[i]];
        float sign = (turn & 2) == 0 ? 1 : -1;
        data[PlanePool.ALIGNED + 2 * row] = sign * ((turn & 1) == 0 ? re : -im);
        data[PlanePool.ALIGNED + 2 * row + 1] = sign * ((turn & 1) == 0 ? im : re);
      }
    }
  }

  /** Each two rows a and b of the symbols give a + z·b and a − z·b in the working rows. */
  void mergeHalves(WordBatch batch, int first, int end, int z) {
    float[] data = batch.data;
    int step = 2 * batch.together;
    for (int k = first / 2; k < end / 2; k++) {
      int part = k % batch.together;
      int from = PlanePool.ALIGNED + 4 * (k / batch.together);
      int to = batch.work + 2 * (2 * k - part);
      float cos = batch.factors[z + 2 * part];
      float sin = batch.factors[z + 2 * part + 1];
      float re = data[from + 2] * cos - data[from + 3] * sin;
      float im = data[from + 2] * sin + data[from + 3] * cos;
      data[to] = data[from] + re;
      data[to + 1] = data[from + 1] + im;
      data[to + step] = data[from] - re;
      data[to + step + 1] = data[from + 1] - im;
    }
  }

  /**
   * The first level if it has radix 4. It is like the next method, but reads the rows of the
   * symbols, which the parts share.
   */
  void firstQuarters(WordBatch batch, int first, int end, int z) {
    for (int row = first; row < end; row++) {
      System.arraycopy(
          batch.data,
          PlanePool.ALIGNED + 2 * (row / batch.together),
          batch.data,
          batch.work + 2 * row,
          2);
    }
    mergeQuarters(batch, first, end, batch.together, z);
  }

  /**
   * In each run of four quarters of the working rows, the quarters a_r become Σ (j^k·z)^r·a_r for k
   * = 0..3. One such set of four rows is a <b>butterfly</b>.
   */
  void mergeQuarters(WordBatch batch, int first, int end, int quarter, int z) {
    float[] data = batch.data;
    float[] w = batch.factors;
    int step = 2 * quarter;
    for (int k = first / 4; k < end / 4; k++) {
      int i = k & (quarter - 1);
      int a = batch.work + 2 * (4 * k - 3 * i),
          b = a + step,
          c = b + step,
          d = c + step,
          at = z + 6 * i;
      float re0 = data[a], im0 = data[a + 1];
      float re1 = data[b] * w[at] - data[b + 1] * w[at + 1];
      float im1 = data[b] * w[at + 1] + data[b + 1] * w[at];
      float re2 = data[c] * w[at + 2] - data[c + 1] * w[at + 3];
      float im2 = data[c] * w[at + 3] + data[c + 1] * w[at + 2];
      float re3 = data[d] * w[at + 4] - data[d + 1] * w[at + 5];
      float im3 = data[d] * w[at + 5] + data[d + 1] * w[at + 4];
      for (int to = a, sign = 1; sign >= -1; sign -= 2, to += 2 * step) {
        data[to] = (re0 + re2) + sign * (re1 + re3);
        data[to + 1] = (im0 + im2) + sign * (im1 + im3);
        data[to + step] = (re0 - re2) + sign * (im3 - im1);
        data[to + step + 1] = (im0 - im2) + sign * (re1 - re3);
      }
    }
  }

  /**
   * The last level. It stores the largest of each butterfly's four powers from {@code tops} on, and
   * raises the batch's peaks to it, which the first group takes as 0. It may leave anything in the
   * working rows.
   */
  void powers(WordBatch batch, int z, int tops, boolean firstGroup) {
    float[] data = batch.data;
    int quarter = batch.workRows / 4;
    mergeQuarters(batch, 0, batch.workRows, quarter, z);
    data[batch.peaks] = firstGroup ? 0 : data[batch.peaks];
    for (int i = 0; i < quarter; i++) {
      float top = 0;
      for (int at = batch.work + 2 * i; at < batch.work + 2 * batch.workRows; at += 2 * quarter) {
        top = Lanes.larger(top, data[at] * data[at] + data[at + 1] * data[at + 1]);
      }
      data[tops + i] = top;
      data[batch.peaks] = Lanes.larger(data[batch.peaks], top);
    }
  }
}
