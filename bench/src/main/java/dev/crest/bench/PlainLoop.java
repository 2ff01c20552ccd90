package dev.crest.bench;

import dev.crest.family.Catalog;
import dev.crest.family.Space;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * What a Java programmer would write first: build a member, pad it fourfold, transform, take the
 * peak.
 */
final class PlainLoop {
  private PlainLoop() {}

  /** Sequences per second on one core, after a second to warm up. */
  static double rate(int m, double seconds) {
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    Space space = Catalog.builtIn().find("jiang-16qam").space(m);
    FloatFFT_1D transform = new FloatFFT_1D(4L << m);
    loop(space, transform, 1);
    return loop(space, transform, seconds);
  }

  private static double loop(Space space, FloatFFT_1D transform, double seconds) {
    float[] data = new float[8 * space.length()];
    long start = System.nanoTime();
    long count = 0;
    while (System.nanoTime() - start < seconds * 1e9) {
      Sequence symbols = space.sample(1, count++).symbols();
      Arrays.fill(data, 0);
      for (int i = 0; i < symbols.length(); i++) {
        data[2 * i] = (float) symbols.re(i);
        data[2 * i + 1] = (float) symbols.im(i);
      }
      transform.complexInverse(data, false);
      float peak = 0;
      for (int t = 0; t < data.length; t += 2) {
        float power = data[t] * data[t] + data[t + 1] * data[t + 1];
        peak = power > peak ? power : peak;
      }
      if (peak > 2.401 * space.meanEnergy()) {
        throw new IllegalStateException("a PMEPR exceeded 2.4");
      }
    }
    return count * 1e9 / (System.nanoTime() - start);
  }
}
