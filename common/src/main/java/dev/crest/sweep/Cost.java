package dev.crest.sweep;

import dev.crest.channel.StageChain;
import dev.crest.sequence.Peak;

/**
 * The nominal times, in nanoseconds, by which one curve is cut into units and shards. They are
 * constants rather than measurements, and most kernels are faster, so that the shards depend on the
 * curve alone.
 *
 * <p>A checkpoint counts shards, so it can be resumed only with the constants that began it. Each
 * set of them therefore has a number, its <b>plan</b>, which the checkpoint names. This class is
 * plan 1, and must not change. To tune a constant, override its method in a subclass, give that the
 * next number in {@link #of}, and raise {@link Plan#NEWEST}.
 */
class Cost {
  final Curve curve;

  Cost(Curve curve) {
    this.curve = curve;
  }

  static Cost of(int plan, Curve curve) {
    if (plan == 1) {
      return new Cost(curve);
    }
    throw new IllegalArgumentException("there is no plan " + plan);
  }

  /** The time that a shard aims at. */
  double shard() {
    return 2.5e8;
  }

  /** Small curves are cut finer, to give at least this many shards. */
  int leastShards() {
    return 64;
  }

  /** The nominal length of a side's table, which sets the size of a block and of its tiles. */
  int sidePoints() {
    boolean direct = curve.oversampling() != Peak.EXACT && curve.oversampling() <= 16;
    return (direct ? curve.oversampling() : curve.tones().fftBits() <= 9 ? 8 : 4)
        << curve.tones().fftBits();
  }

  /** How many right sides are paired with every left side before the next ones are. */
  int tile() {
    return Math.max(1, (1 << 15) / Math.max(sidePoints(), 16));
  }

  /** One member of a pair of sides. */
  double paired() {
    return 8
        + Math.scalb(
            curve.oversampling() == Peak.EXACT || curve.oversampling() > 16
                ? 2
                : curve.oversampling() / 16.0,
            curve.tones().fftBits());
  }

  /** One member on its own, as a product along the path or by a transform. */
  double alone(boolean path) {
    return 500 + 8 * paired() * (path ? 1 : 4);
  }

  /** One weighted sample, which is drawn symbol by symbol, transformed and weighed. */
  double weighted() {
    return 2 * alone(false);
  }

  /** One member through the curve's stages. Their shortcuts spare about half of the transforms. */
  double staged() {
    return alone(false) * (1 + StageChain.transforms(curve.stages()) / 2.0);
  }

  /** One member rebuilt through any stages, and checked. */
  double rebuilt() {
    return 1e4
        + (1 + StageChain.transforms(curve.stages()))
            * Math.scalb(
                curve.oversampling() == Peak.EXACT ? 600.0 : 200 + 20 * curve.oversampling(),
                curve.tones().fftBits());
  }

  /** One unit, with its checks if every member has them. */
  final double unit(Sweep sweep) {
    return sweep.evaluated()
        * (sweep.cost() + (curve.checkAll() ? sweep.orbitSize() * rebuilt() : 0));
  }
}
