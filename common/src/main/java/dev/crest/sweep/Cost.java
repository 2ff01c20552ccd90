package dev.crest.sweep;

import dev.crest.sequence.Peak;

/**
 * Nominal times in nanoseconds, which size the units and shards. They are constants rather than
 * measurements, and most kernels are faster, so that the shards depend on the curve alone.
 * Checkpoints count shards: a change here is a change of their format.
 */
final class Cost {
  /** The time that a shard aims at. */
  static final double SHARD = 2.5e8;

  /** Small curves are cut finer, to give at least this many shards. */
  static final int LEAST_SHARDS = 64;

  private Cost() {}

  /** The nominal length of a side's table, which sets the size of a block and of its tiles. */
  static int sidePoints(Curve curve) {
    boolean direct = curve.oversampling() != Peak.EXACT && curve.oversampling() <= 16;
    return (direct ? curve.oversampling() : curve.m() <= 9 ? 8 : 4) << curve.m();
  }

  /** How many right sides are paired with every left side before the next ones are. */
  static int tile(Curve curve) {
    return Math.max(1, (1 << 15) / Math.max(sidePoints(curve), 16));
  }

  /** One member of a pair of sides. */
  static double paired(Curve curve) {
    return 8
        + Math.scalb(
            curve.oversampling() == Peak.EXACT || curve.oversampling() > 16
                ? 2
                : curve.oversampling() / 16.0,
            curve.m());
  }

  /** One member on its own, as a product along the path or by a transform. */
  static double alone(Curve curve, boolean path) {
    return 500 + 8 * paired(curve) * (path ? 1 : 4);
  }

  /** One member rebuilt and checked. */
  static double rebuilt(Curve curve) {
    return 1e4
        + Math.scalb(
            curve.oversampling() == Peak.EXACT ? 600.0 : 200 + 20 * curve.oversampling(),
            curve.m());
  }

  /** One unit, with its checks if every member has them. */
  static double unit(Curve curve, Sweep sweep) {
    return sweep.evaluated()
        * (sweep.cost() + (curve.checkAll() ? sweep.orbitSize() * rebuilt(curve) : 0));
  }
}
