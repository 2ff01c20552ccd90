package dev.crest.job.read.arrays;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how a text is typed.
 *
 * @param delimiter null to work it out
 * @param base H if the numbers are exponents of e^(2πj/H), whose digits may be packed, or else 0
 * @param rows whether each line is known to be a row, even if it ends in a comma
 * @param select the names of the arrays that are wanted, or none for all
 * @param signedBits the width of hexadecimal words in two's complement, or 0 if the text must tell
 */
public record Syntax(
    @Nullable Delimiter delimiter, int base, boolean rows, List<String> select, int signedBits) {}
