/**
 * The fast evaluators. Internal. docs/method.md gives the reasoning.
 *
 * <p>A kernel works out the envelope power P on a grid in single precision, with a bound on its own
 * rounding error. A {@link dev.crest.precise.Bracket} brackets the peak from there, and tightens
 * the bracket on request, in the end in double precision. {@link dev.crest.kernel.PairKernel}
 * measures many related members, and {@link dev.crest.kernel.MemberKernel} one at a time.
 *
 * <p>{@link dev.crest.kernel.WordFolder} is the decoder's arithmetic, in doubles.
 *
 * <p>A <b>plane</b> is a float array with one value for each point of a grid. A <b>side</b> is the
 * part of a member on one side of a cut in its path. The <b>ceiling</b> is an upper bound on P that
 * is known before P is. A <b>cell</b> is the stretch within half a step of a point.
 */
package dev.crest.kernel;
