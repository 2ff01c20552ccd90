package dev.crest.definition;

import java.util.List;
import java.util.Map;

/**
 * What every kind of {@link Case} may have.
 *
 * @param positions ranges such as {@code 1..m-1}, which may use m and one another
 * @param flips what flips the signs in a member's complementary set, such as {@code y[m]}
 * @param place where the case was written
 */
public record Clauses(
    List<Source> where, Map<String, Source> positions, List<Source> flips, String place) {}
