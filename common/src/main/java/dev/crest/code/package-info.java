/**
 * A family as a code: which member carries which message, the nearest word to a received one, and
 * the distances between members. docs/codes.md has the mathematics.
 *
 * <p>{@link dev.crest.code.Code} is for users, and {@link dev.crest.code.UnscaledCode} for the rest
 * of Crest. Each kind of space brings its parts as a {@link dev.crest.code.CodeKind}.
 *
 * <p>Most kinds have a {@link dev.crest.code.Decoder}, which lists the members within a {@link
 * dev.crest.code.Sphere} around a word. {@link dev.crest.code.NearestBySearch} grows the sphere
 * until it holds a word of the code, and {@link dev.crest.code.DistanceSurvey} grows it around
 * members until it holds their neighbours. A part of a search that is dropped for being too far is
 * <b>cut</b>. All distances here are squared, and between unscaled symbols.
 */
package dev.crest.code;
