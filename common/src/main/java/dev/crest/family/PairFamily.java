package dev.crest.family;

import dev.crest.sequence.Constellation;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sequences that grow from base pairs of length s, to the length n = s·2^m. The built-in {@code
 * golay} is one such family, and a definition with a {@code base} another. {@link PairSpace} has
 * the construction.
 */
public final class PairFamily extends AnyLengthFamily {
  /** No two have the same odd part of their length. */
  private final List<BasePairs> bases;

  private final int blocks;

  private PairFamily(
      String name,
      String constellation,
      String source,
      String size,
      Claims claims,
      List<BasePairs> bases,
      int blocks) {
    super(name, constellation, source, size, claims);
    this.bases = bases;
    this.blocks = blocks;
  }

  /**
   * BPSK grows from the binary pairs of length 10 and 26, and finer PSK from those of 3, 5, 11 and
   * 13.
   */
  static Family golay(Constellation psk) {
    int order = psk.order();
    List<BasePairs> bases =
        order == 2
            ? List.of(
                BasePairs.golay(2, 2, "0000010110 0011000101", "0010000011 0010101100"),
                BasePairs.golay(2, 2, "00001001101000001011100111 00001001101010110100011000"))
            : Stream.of(
                    "002 010",
                    "00031 01203",
                    "00012013102 01222110310",
                    "0001200302031 0122212003203")
                .map(pair -> BasePairs.golay(order, 4, pair))
                .toList();
    return new PairFamily(
        "golay",
        psk.label(),
        "Golay pairs of length s in P forms",
        "(P/2)(m+1)(m+1)!*" + order + "^(m+1)",
        Claims.complementary(2),
        bases,
        1);
  }

  /** That of a user's pair, which was written at some place. */
  public static Family of(
      String name, String constellation, String place, Claims claims, BasePairs pair) {
    return new PairFamily(name, constellation, place, "by census", claims, List.of(pair), 1);
  }

  private Optional<BasePairs> base(int n) {
    for (BasePairs base : bases) {
      int copies = n / base.length();
      if (n % base.length() == 0 && Lengths.isPowerOfTwo(copies) && copies >= blocks) {
        return Optional.of(base);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean takesLength(int n) {
    return n <= Lengths.MAX && base(n).isPresent();
  }

  @Override
  public String lengths() {
    return bases.stream()
        .map(base -> "" + base.length())
        .collect(Collectors.joining(", ", "n = s*2^m, m from 1, s = ", ""));
  }

  @Override
  Space buildLength(int n) {
    BasePairs base = base(n).orElseThrow();
    return new PairSpace(new PairChoices(base, n, digitPlaces(base, n)));
  }

  /**
   * The digit may lie above t bits for each t below this. The highest bits must be left to number
   * the blocks.
   */
  private int digitPlaces(BasePairs base, int n) {
    return Lengths.m(n / base.length() / blocks) + 1;
  }

  @Override
  public int blocks() {
    return blocks;
  }

  @Override
  public PairFamily withBlocks(int count) {
    About about = about();
    return new PairFamily(
        about.name(),
        about.constellation(),
        about.source(),
        about.size(),
        about.claims(),
        bases,
        count);
  }

  @Override
  public boolean keepsBound(Tones tones) {
    BasePairs base = base(tones.count()).orElseThrow();
    return IntStream.range(0, digitPlaces(base, tones.count()))
        .allMatch(below -> tones.hasEvenSteps(base.length(), below));
  }

  @Override
  public OptionalInt blocksToKeepBound(Tones tones) {
    return IntStream.iterate(
            blocks, count -> withBlocks(count).takesLength(tones.count()), count -> 2 * count)
        .filter(count -> withBlocks(count).keepsBound(tones))
        .findFirst();
  }
}
