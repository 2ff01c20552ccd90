package dev.crest.kernel;

import static jdk.incubator.vector.VectorShape.forBitSize;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Makes the {@link Lanes} on the Vector API, and holds the shapes of vector that their loops share.
 *
 * <p>Two rules hold in all those loops. Maxima are taken of the floats' bits as integers, which is
 * faster and gives the same answer when the maximum is not negative. And arithmetic is written out
 * in each loop, because a vector that passes through a call which is not inlined is put on the
 * heap.
 *
 * <p>The name of every class that uses the Vector API begins with {@code Vector}. The build
 * compiles those apart, and the JVM is told by that name not to inline their loops into a large
 * caller.
 */
final class VectorLanes {
  /** How many floats a vector holds. */
  static final int WIDTH = Math.min(Lanes.BLOCK, FloatVector.SPECIES_PREFERRED.length());

  static final VectorSpecies<Float> FLOATS = forBitSize(32 * WIDTH).withLanes(float.class);
  static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);

  /**
   * Late in a long loop the compiler loses a vector's class, and now and then boxes it to store it.
   * A cast to this class prevents that.
   */
  static final Class<? extends FloatVector> EXACT = FloatVector.zero(FLOATS).getClass();

  private VectorLanes() {}

  /** {@link Lanes} calls this by its name. */
  static Lanes create() {
    // Without the instruction, a fused multiply-add is emulated at a hundredth of the speed.
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (WIDTH < 4 || !vm.getVMOption("UseFMA").getValue().equals("true")) {
      throw new UnsupportedOperationException("this processor lacks 128-bit vectors or FMA");
    }
    return new Lanes(
        "vector, " + FLOATS.vectorBitSize() + " bits",
        WIDTH,
        new VectorPairLoops(),
        new VectorPathLoops(),
        new VectorTransformLoops(),
        new VectorBatchLoops(),
        new VectorBlockLoops(),
        new VectorSummitLoops(),
        new VectorFoldLoops());
  }
}
