package dev.crest.kernel;

import dev.crest.family.CosetMember;
import dev.crest.family.Member;
import dev.crest.family.Word;
import dev.crest.precise.Bracket;
import dev.crest.precise.PathProduct;
import dev.crest.precise.Resolution;
import dev.crest.precise.WeightStep;
import dev.crest.sequence.Tones;
import org.jspecify.annotations.Nullable;

/**
 * Measures one member at a time, as a sampled curve and an export need. For one thread.
 *
 * <p>It chooses the fastest way that the member's shape allows. If the offset uses at most two
 * neighbouring variables, the envelope is a short product, and a {@link CeilingSearch} or a {@link
 * GridSearch} evaluates that. Any other member, and any on other tones than 2^m adjacent ones, goes
 * to a {@link SymbolKernel}.
 */
public final class MemberKernel {
  /** An offset's weights, from both ends of the path. */
  private record Ends(int offset, WeightStep left, WeightStep right) {}

  private final Lanes lanes;
  private final Tones tones;
  private final Resolution resolution;
  private final @Nullable Ends[] recent = new Ends[1024];
  private @Nullable PathKernel kernel;
  private @Nullable CeilingSearch falling;
  private @Nullable GridSearch flat;
  private @Nullable SymbolKernel others;

  /** For the members of one space on some tones, at the user's oversampling. */
  public MemberKernel(Tones tones, int wanted, Lanes lanes) {
    this.lanes = lanes;
    this.tones = tones;
    resolution = Resolution.alone(tones.fftBits(), wanted);
  }

  /** Brackets a member's peak. If a lower bound meets the goal, the bracket may be just that. */
  public Bracket measure(Member member, Bracket.Goal goal) {
    int m = resolution.m();
    // A PathKernel needs the variables of bits 0 and 1.
    if (!tones.isPlain() || !PathProduct.fits(member) || m == 1) {
      return measure(Word.placed(member, tones));
    }
    CosetMember coset = (CosetMember) member;
    Ends ends = recent[coset.offsetNumber() % recent.length];
    if (ends == null || ends.offset != coset.offsetNumber()) {
      ends =
          new Ends(coset.offsetNumber(), new WeightStep(coset, true), new WeightStep(coset, false));
      recent[ends.offset % recent.length] = ends;
    }
    kernel = kernel == null ? new PathKernel(lanes, m) : kernel;
    kernel.load(coset, ends.left, ends.right);
    if (ends.left.swing == 0 && ends.right.swing == 0) {
      flat = flat == null ? new GridSearch(lanes, resolution) : flat;
      return flat.measure(coset, kernel, goal);
    }
    falling = falling == null ? new CeilingSearch(lanes, m, resolution.wanted()) : falling;
    return ends.left.swing > 0
        ? falling.new CrestBracket(coset, kernel, ends.left, ends.right)
        : falling.new CrestBracket(coset, kernel, ends.right, ends.left);
  }

  /** Brackets the peak of any symbols. They must lie in their bins, and fill the transform. */
  public Bracket measure(Word placed) {
    others = others == null ? new SymbolKernel(tones, resolution.wanted(), lanes) : others;
    return others.measure(placed);
  }
}
