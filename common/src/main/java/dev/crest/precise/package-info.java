/**
 * What the kernels work out in double precision, without vectors: before their loops run, and
 * after. Internal.
 *
 * <p>Before, a {@link dev.crest.precise.Resolution} sets the grid and says how much of a peak that
 * can miss, and a {@link dev.crest.precise.WeightStep} gives an offset's matrix and ceiling. A
 * kernel then leaves a {@link dev.crest.precise.Bracket} around the peak. Where floats cannot make
 * that narrow enough, a {@link dev.crest.precise.Bisection} closes it, by evaluating the member's
 * {@link dev.crest.precise.Envelope}.
 */
package dev.crest.precise;
