package dev.crest.job.tables;

import dev.crest.family.CosetSpace;
import dev.crest.family.ListSpace;
import dev.crest.family.Member;
import dev.crest.family.PhasedSpace;
import dev.crest.family.PointSpace;
import dev.crest.family.RecursionSpace;
import dev.crest.family.SpaceCases;
import dev.crest.family.SumSpace;
import dev.crest.sequence.Polar;
import dev.crest.sequence.Sequence;
import dev.crest.sweep.Codebook;
import dev.crest.sweep.Plan;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Exported members as rows of the {@code members} table, and back. */
public final class MemberRows {
  /** Stands for symbols that are stored as doubles. */
  private static final int ANY = 0;

  /** H. Above 4 the symbols are stored as powers of ξ, and up to 4 as their whole parts. */
  private static final SpaceCases<Integer> ORDER =
      new SpaceCases<>() {
        @Override
        public Integer cosets(CosetSpace space) {
          return space.order();
        }

        @Override
        public Integer sums(SumSpace space) {
          return space.order();
        }

        @Override
        public Integer recursion(RecursionSpace space) {
          return space.order();
        }

        @Override
        public Integer points(PointSpace space) {
          return space.isStaggered() ? 8 : space.order();
        }

        @Override
        public Integer phased(PhasedSpace space) {
          return space.order();
        }

        @Override
        public Integer list(ListSpace space) {
          Sequence alphabet = space.table().alphabet();
          if (alphabet.length() <= 1 << 16
              && alphabet.isIntegral()
              && alphabet.energy() < Math.pow(Integer.MAX_VALUE, 2)) {
            return 4;
          }
          Sequence ones = Sequence.of(Math.min(16, alphabet.length()), i -> 1, i -> 0);
          return IntStream.of(8, 16)
              .filter(
                  order ->
                      alphabet.length() <= order
                          && Polar.of(alphabet, order)
                              .filter(
                                  polar ->
                                      ones.rotated(order, i -> polar.phases()[i]).equals(alphabet))
                              .isPresent())
              .findFirst()
              .orElse(ANY);
        }
      };

  /** The numbers that a single file has of each member, beside its index and its symbols. */
  static final List<String> FIGURES = List.of("pmepr", "star", "scale");

  private final Plan plan;
  private final int order;

  /** For the members of one curve. */
  public MemberRows(Plan plan) {
    this.plan = plan;
    order = ORDER.of(plan.space());
  }

  public Row of(Codebook.Entry entry) {
    Member member = entry.member();
    Sequence symbols = entry.symbols();
    Row row = new Row().with("index", entry.index());
    if (member.parts().isEmpty()) {
      member.parameters().forEach(row::with);
    } else {
      row.with("u_index", member.parts().get(0).index().toString())
          .with("v_index", member.parts().get(1).index().toString());
    }
    if (order == ANY) {
      row.with("re_float", IntStream.range(0, symbols.length()).mapToDouble(symbols::re).toArray())
          .with(
              "im_float", IntStream.range(0, symbols.length()).mapToDouble(symbols::im).toArray());
    } else if (order > 4) {
      row.with("phases", Polar.of(symbols, order).orElseThrow().phases())
          .with("phase_order", order);
    } else {
      int[] re = new int[symbols.length()];
      int[] im = new int[re.length];
      for (int i = 0; i < re.length; i++) {
        re[i] = (int) symbols.re(i);
        im[i] = (int) symbols.im(i);
      }
      row.with("re", re).with("im", im);
    }
    return row.with("scale", Math.sqrt(symbols.length() / plan.words().power(symbols)))
        .with("pmepr", CurveResult.rounded(entry.pmepr()))
        .with("star", entry.star() == null ? null : CurveResult.rounded(entry.star()));
  }

  /** The unscaled symbols of a row that was read. */
  public static Sequence symbols(Row row) {
    if (row.get("re_float") != null) {
      return Sequence.of(row.numbers("re_float"), row.numbers("im_float"));
    } else if (row.get("phases") == null) {
      return Sequence.of(row.numbers("re"), row.numbers("im"));
    }
    double[] phases = row.numbers("phases");
    return Sequence.of(phases.length, i -> 1, i -> 0)
        .rotated((int) row.whole("phase_order"), i -> (int) phases[i]);
  }

  /**
   * One of the {@link #FIGURES} of a row that was read. A file of numbers has NaN for a star that
   * is null.
   */
  static double figure(Row row, String column) {
    return Objects.requireNonNullElse(row.optionalNumber(column), Double.NaN);
  }

  /**
   * A member with the figures of an export's CSV file and its symbols. Other rows stay as they are.
   */
  public static Row brief(Row row) {
    if (!row.keySet().containsAll(List.of("index", "re", "im", "scale", "phase_order"))) {
      return row;
    }
    Row member = new Row();
    List.of("index", "pmepr", "star", "scale").forEach(key -> member.with(key, row.get(key)));
    return member.with("symbols", symbols(row));
  }
}
