/**
 * The constructions. A {@link dev.crest.family.Family} gives a {@link dev.crest.family.Space} at
 * each m, which numbers the distinct {@link dev.crest.family.Member}s. A new family is one class
 * and one line in {@link dev.crest.family.Catalog}.
 */
package dev.crest.family;
