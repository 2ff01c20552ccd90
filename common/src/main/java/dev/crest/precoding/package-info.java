/**
 * The ways to lower a peak that the receiver can undo: turning a word's symbols, as selected
 * mapping and partial transmit sequences do, and spreading them over the tones. This package
 * defines them plainly. The kernels find the same choices more quickly, and the channel makes
 * stages of them.
 */
package dev.crest.precoding;
