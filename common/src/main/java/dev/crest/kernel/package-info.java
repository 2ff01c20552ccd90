/**
 * The fast ways to measure a peak. Internal. docs/method.md gives the reasoning, and
 * docs/development.md an order in which to read the classes.
 *
 * <p>A <b>kernel</b> works out the envelope power P on a grid of instants in single precision, with
 * a bound on its own rounding error. From that it gives a {@link dev.crest.precise.Bracket} around
 * the peak, which is tightened on request, in the end in double precision. {@link
 * dev.crest.kernel.PairKernel} measures many related members at once, and {@link
 * dev.crest.kernel.MemberKernel} one at a time. {@link dev.crest.kernel.WordFolder} is the
 * decoder's arithmetic, and is here because it has vector loops too.
 *
 * <p>These words are used throughout:
 *
 * <ul>
 *   <li>A <b>point</b> is one instant of a grid, and its <b>place</b> is where an array keeps it.
 *   <li>A <b>plane</b> is an array of floats with one value for each point.
 *   <li>A <b>side</b> is the part of a member on one side of a cut in its path.
 *   <li>The <b>ceiling</b> is an upper bound on P that is known before P is. A <b>crest</b> is an
 *       instant at which it is highest.
 *   <li>A <b>cell</b> is the stretch within half a step of a point, and the <b>summit</b> is the
 *       instant of the peak.
 *   <li>An error of one <b>rounding</b> is a share of 2^−24: what a float can lose in one
 *       operation.
 * </ul>
 */
package dev.crest.kernel;
