package dev.crest.sweep;

import dev.crest.channel.Spectrum;
import dev.crest.family.Member;
import dev.crest.family.Space;
import dev.crest.kernel.Lanes;
import dev.crest.kernel.MemberKernel;
import dev.crest.kernel.WordMeter;
import dev.crest.precise.PathProduct;
import dev.crest.sequence.Sequence;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The members of a curve one by one, for a table that has a row for each. They are numbered from 0,
 * by index or by sample. Each figure is worked out only when it is asked for. For one thread.
 */
public final class MemberList {
  /** One PMEPR in so many is confirmed by the reference route, unless the curve asks for all. */
  private static final int CHECK_SPACING = 1024;

  /** The members of an orbit have numbers that are close, so its PMEPR is still among so many. */
  private static final int RECENT = 4099;

  private final Curve curve;
  private final Space space;
  private final SentWords words;
  private final Checks checks;
  private final Function<Sequence, Spectrum> sender;
  private final MemberKernel members;
  private final Lanes lanes;
  private final long[] anchors = new long[RECENT];
  private final double[] pmeprs = new double[RECENT];
  private long measured;

  /** It takes megabytes, and a query without PMEPRs or of short products never needs it. */
  private @Nullable WordMeter others;

  public MemberList(SentWords words, Lanes lanes) {
    this.words = words;
    curve = words.curve();
    space = words.space();
    checks = new Checks(words);
    sender = words.chain().sender(lanes);
    members = new MemberKernel(curve.tones(), curve.oversampling(), lanes);
    this.lanes = lanes;
    Arrays.fill(anchors, -1);
  }

  /** The member's index in decimal digits. */
  public String index(long number) {
    return curve.isSampled()
        ? curve.member(space, number).index().toString()
        : Long.toString(number);
  }

  /** Its unscaled symbols, after any stages. */
  public Sequence symbols(long number) {
    return sent(curve.member(space, number));
  }

  private Sequence sent(Member member) {
    return curve.isBare() ? member.symbols() : sender.apply(member.symbols()).band();
  }

  /** Its PMEPR, at the curve's oversampling and in its normalization. */
  public double pmepr(long number) {
    long anchor = curve.anchor(space, number);
    int place = (int) (anchor % RECENT);
    if (anchors[place] != anchor) {
      pmeprs[place] = measure(curve.member(space, anchor));
      anchors[place] = anchor;
    }
    return pmeprs[place];
  }

  private WordMeter others() {
    others = others == null ? new WordMeter(curve.tones(), curve.oversampling(), lanes) : others;
    return others;
  }

  private double measure(Member member) {
    boolean alongItsPath = curve.isBare() && curve.tones().isPlain() && PathProduct.fits(member);
    Sequence sent = sent(member);
    double peak =
        alongItsPath ? members.measure(member, (low, high) -> false).closed() : others().peak(sent);
    if (curve.checkAll() || measured++ % CHECK_SPACING == 0) {
      checks.confirm(member, peak, peak);
    }
    return peak / words.power(sent);
  }
}
