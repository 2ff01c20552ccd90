/**
 * A code in Gaussian noise, and through an amplifier. docs/simulation.md has the definitions.
 *
 * <p>A {@link dev.crest.code.UnscaledCode} gives the words, and its {@link
 * dev.crest.channel.Levels} turn an Eb/N0 into noise. {@link dev.crest.channel.Trials} sends the
 * words of one {@link dev.crest.channel.OperatingPoint}, and counts the {@link
 * dev.crest.channel.Errors}. All symbols here are unscaled.
 */
package dev.crest.channel;
