/**
 * What the kernels know in double precision, without vectors. Internal.
 *
 * <p>Before a kernel runs, a {@link dev.crest.precise.Resolution} sets its grid and a {@link
 * dev.crest.precise.WeightStep} gives an offset's matrix and ceiling. It leaves a {@link
 * dev.crest.precise.Bracket}, which a {@link dev.crest.precise.Bisection} can close.
 */
package dev.crest.precise;
