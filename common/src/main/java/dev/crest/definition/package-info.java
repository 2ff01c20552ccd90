/**
 * The language in which users define families. docs/definitions.md describes it. Its formulas are
 * parsed as arithmetic, and never run as code.
 */
package dev.crest.definition;
