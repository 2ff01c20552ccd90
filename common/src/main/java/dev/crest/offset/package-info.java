/**
 * What holds for an {@link dev.crest.offset.Offset} whatever its family: its weights, its bounds,
 * and which of its cosets are those of another. The {@link dev.crest.offset.Census} finds these.
 */
package dev.crest.offset;
