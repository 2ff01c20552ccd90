/**
 * The far tail of uncoded symbols, by importance sampling: words with high peaks are drawn on
 * purpose, and each gets a weight that undoes the favour. Internal. docs/tails.md has the method,
 * and {@link dev.crest.tail.TailSampler} is where to begin.
 *
 * <p>These words are used throughout:
 *
 * <ul>
 *   <li>A symbol a is <b>tilted</b> towards an angle ψ, with a <b>strength</b> θ, if its chance is
 *       in proportion to exp(θ·Re(a·e^(jψ))).
 *   <li>The <b>aim</b> of a word is an instant t and a direction φ. Symbol i is tilted towards
 *       bin_i·t + φ, so the symbols add up to a peak at t.
 *   <li>A <b>rung</b> is the law of the words at one strength. The samples take the rungs of a
 *       ladder in turn.
 *   <li>Angles are the phases of {@link dev.crest.precise.Circle}.
 * </ul>
 */
package dev.crest.tail;
