package dev.crest.kernel;

import static dev.crest.kernel.Lanes.larger;
import static dev.crest.kernel.PlanePool.ALIGNED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of a {@link Transform}: its leaves, one of its levels, and the powers at its end.
 *
 * <p>These are the scalar loops, which define what {@code VectorTransformLoops} must compute.
 */
class TransformLoops {
  /**
   * Adds four terms, from one on, to a vector of points of every leaf, and to those half a leaf
   * later, where the odd terms are negated. Their factors begin at z. The first term of all
   * replaces what was there.
   */
  void leaves(Transform t, int point, int term, int z) {
    float[] sums = new float[4];
    for (int k = 0; k < t.starts.length; k++) {
      Arrays.fill(sums, 0);
      for (int r = 0; r < 4; r++) {
        int letter = t.letters[k + (term + r) * t.starts.length];
        float cos = t.data[z + 2 * r], sin = t.data[z + 2 * r + 1];
        sums[r % 2 * 2] += t.alphabet.re[letter] * cos - t.alphabet.im[letter] * sin;
        sums[r % 2 * 2 + 1] += t.alphabet.re[letter] * sin + t.alphabet.im[letter] * cos;
      }
      for (int part = 0, at = ALIGNED + 2 * (t.starts[k] + point); part < 2; part++, at++) {
        float plus = (term == t.firstTerm ? 0 : t.data[at]) + (sums[part] + sums[part + 2]);
        t.data[at + 2 * t.half] =
            (term == t.firstTerm ? 0 : t.data[at + 2 * t.half]) + (sums[part] - sums[part + 2]);
        t.data[at] = plus;
      }
    }
  }

  /**
   * In each run of a {@link Transform}'s points, the quarters a_r become Σ (j^q·z)^r·a_r for q =
   * 0..3. The factors z, z² and z³ begin at an index.
   */
  void merge(float[] data, int from, int to, int quarter, int z) {
    float[] v = new float[8];
    for (int k = 0; k < (to - from) / 4; k++) {
      int i = k & (quarter - 1);
      int at = ALIGNED + 2 * (from + 4 * k - 3 * i);
      for (int r = 0, a = at, w = z + 6 * i - 2; r < 4; r++, a += 2 * quarter, w += 2) {
        v[r] = r == 0 ? data[a] : data[a] * data[w] - data[a + 1] * data[w + 1];
        v[r + 4] = r == 0 ? data[a + 1] : data[a] * data[w + 1] + data[a + 1] * data[w];
      }
      for (int q = 0, sign = 1; q < 2; q++, sign = -1, at += 4 * quarter) {
        data[at] = (v[0] + v[2]) + sign * (v[1] + v[3]);
        data[at + 1] = (v[4] + v[6]) + sign * (v[5] + v[7]);
        data[at + 2 * quarter] = (v[0] - v[2]) + sign * (v[7] - v[5]);
        data[at + 2 * quarter + 1] = (v[4] - v[6]) + sign * (v[1] - v[3]);
      }
    }
  }

  /** Stores |A|² from an index on, and A too if asked. Returns the largest. */
  float power(Transform t, float[] out, int at, @Nullable ComplexPlanes a) {
    float peak = 0;
    for (int i = 0; i < t.points; i++) {
      float re = t.data[ALIGNED + 2 * i];
      float im = t.data[ALIGNED + 2 * i + 1];
      out[at + i] = re * re + im * im;
      peak = larger(peak, out[at + i]);
      if (a != null) {
        a.re()[i] = re;
        a.im()[i] = im;
      }
    }
    return peak;
  }
}
