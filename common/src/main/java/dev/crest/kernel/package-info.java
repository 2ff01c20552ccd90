/**
 * The fast evaluators. Internal.
 *
 * <p>A kernel works out the envelope power on a grid in single precision, with a bound on its own
 * rounding error. A {@link dev.crest.kernel.Reading} brackets the peak from there, and tightens the
 * bracket on request, in the end in double precision. docs/method.md gives the reasoning.
 */
package dev.crest.kernel;
