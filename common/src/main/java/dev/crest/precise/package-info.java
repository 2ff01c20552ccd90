/**
 * What the kernels know in double precision, without vectors. Internal.
 *
 * <p>Before a kernel runs, a {@link dev.crest.precise.Resolution} sets its grid and a {@link
 * dev.crest.precise.Weighing} gives an offset's matrix and ceiling. It leaves a {@link
 * dev.crest.precise.Reading}, which a {@link dev.crest.precise.Bisection} can close.
 */
package dev.crest.precise;
