package dev.crest.kernel;

import java.util.Objects;

/**
 * The choice of inner loops: those on the Vector API, or scalar ones that give the same tables more
 * slowly. Every kernel is handed one of these, and takes from it the loops that it needs.
 *
 * <p>Each client has a pair of small classes, such as {@link PairLoops} and {@code
 * VectorPairLoops}. The vector ones are loaded by name, so Crest also runs on a JVM that was
 * started without the incubator module.
 */
public final class Lanes {
  /** Points to a block: the lanes of the widest vector. Every range of points is whole blocks. */
  static final int BLOCK = 16;

  /** Half a unit in the last place of a float: the relative error of one rounding. */
  static final double ROUNDING = 0x1p-24;

  private static final String MODULE = "jdk.incubator.vector";
  private static final Lanes BEST = load();

  /** How many floats the loops take at once. It decides how some arrays are laid out. */
  final int width;

  final PairLoops pairs;
  final PathLoops paths;
  final TransformLoops transforms;
  final BatchLoops batches;
  final BlockLoops blocks;
  final SummitLoops summits;
  final FoldLoops folds;
  private final String description;

  Lanes(
      String description,
      int width,
      PairLoops pairs,
      PathLoops paths,
      TransformLoops transforms,
      BatchLoops batches,
      BlockLoops blocks,
      SummitLoops summits,
      FoldLoops folds) {
    this.description = description;
    this.width = width;
    this.pairs = pairs;
    this.paths = paths;
    this.transforms = transforms;
    this.batches = batches;
    this.blocks = blocks;
    this.summits = summits;
    this.folds = folds;
  }

  /** The Vector API if this JVM has it, and scalar code otherwise. */
  public static Lanes best() {
    return BEST;
  }

  public static Lanes scalar() {
    return scalar("scalar");
  }

  private static Lanes scalar(String description) {
    return new Lanes(
        description,
        1,
        new PairLoops(),
        new PathLoops(),
        new TransformLoops(),
        new BatchLoops(),
        new BlockLoops(),
        new SummitLoops(),
        new FoldLoops());
  }

  private static Lanes load() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return scalar("scalar (the JVM was started without --add-modules=" + MODULE + ")");
    }
    try {
      return (Lanes)
          Class.forName(Lanes.class.getPackageName() + ".VectorLanes")
              .getDeclaredMethod("create")
              .invoke(null);
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      return scalar("scalar (the Vector API is unusable: " + cause + ")");
    }
  }

  /** Such as {@code vector, 512 bits}, or {@code scalar} and the reason. */
  public String description() {
    return description;
  }

  /** For the scalar loops. It is quicker than {@code Math.max}, which looks out for NaN. */
  static float larger(float a, float b) {
    return b > a ? b : a;
  }
}
