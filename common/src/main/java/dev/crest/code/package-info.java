/**
 * A family as a code: its distances, its messages, and the nearest word to a received one.
 * docs/codes.md has the mathematics.
 *
 * <p>A {@link dev.crest.code.Decoder} lists the members within a {@link dev.crest.code.Sphere}
 * around a word. {@link dev.crest.code.NearestWord} grows the sphere until it holds a word of the
 * code, and {@link dev.crest.code.Distances} grows it around members until it holds their
 * neighbours. All distances here are squared, and between unscaled symbols.
 */
package dev.crest.code;
