/** Symbols, constellations, correlations and the plain reference route to the peak. */
package dev.crest.sequence;
