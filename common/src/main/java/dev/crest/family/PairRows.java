package dev.crest.family;

import dev.crest.sequence.Sequence;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members of a {@link PairSpace} that have their digit at one place and one form of the pair.
 * Once it is known which variables choose the row, such a member is its rows times a Davis–Jedwab
 * sequence, which is what its decoder uses.
 */
public final class PairRows {
  /**
   * Stands for the first of the two variables that choose the row, where the pair is at the path's
   * end.
   */
  public static final int NONE = -1;

  private final PairSpace space;
  private final PairChoices choices;
  private final int below;
  private final int form;
  private final List<Sequence> rows;

  PairRows(PairSpace space, PairChoices choices, int below, int form) {
    this.space = space;
    this.choices = choices;
    this.below = below;
    this.form = form;
    rows = Stream.of(choices.forms.get(form).rows()).map(space.alphabet()::pick).toList();
  }

  /**
   * Row 2u + v is the one where the two variables are u and v. There are just two if the pair stays
   * at the end.
   */
  public List<Sequence> rows() {
    return rows;
  }

  /** Where the first symbol of the row at some bits lies in a word. */
  public int start(int x) {
    return choices.place(below, 0, x);
  }

  /** How far apart the symbols of a row lie. */
  public int stride() {
    return 1 << below;
  }

  /**
   * The member with a Davis–Jedwab sequence's path and coefficients, if the two variables stand on
   * that as they must.
   */
  public Optional<Member> member(int first, int second, CosetMember golay) {
    int[] path = golay.permutation();

    int[] turned = first == NONE && path[0] != second ? VariablePaths.reversed(path) : path;
    return IntStream.range(0, path.length)
        .filter(edge -> turned[edge] == second && first == (edge == 0 ? NONE : turned[edge - 1]))
        .mapToObj(
            edge ->
                space.member(
                    new PairChoices.Choice(below, edge, turned, form, golay.coefficients())))
        .findFirst();
  }
}
