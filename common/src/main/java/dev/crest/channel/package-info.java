/**
 * A radio link in stages, and the errors of a code on it. docs/simulation.md has the definitions.
 *
 * <pre>message → code → stages → channel → receiver → message</pre>
 *
 * <p>A {@link dev.crest.channel.Transmitter} is a code and any number of {@link
 * dev.crest.channel.Stage}s, such as clipping or an amplifier, which a {@link
 * dev.crest.channel.StageChain} joins. Its {@link dev.crest.channel.Levels} turn an Eb/N0 into the
 * noise of a {@link dev.crest.channel.Channel}. {@link dev.crest.channel.Trials} joins those to a
 * {@link dev.crest.channel.Receiver} at one {@link dev.crest.channel.OperatingPoint}, and counts
 * the {@link dev.crest.channel.Errors}. All symbols here are unscaled.
 */
package dev.crest.channel;
