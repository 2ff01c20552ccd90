package dev.crest.job.tables;

import dev.crest.channel.ChannelModel;
import dev.crest.channel.DelayProfile;
import dev.crest.channel.EqualTaps;
import org.jspecify.annotations.Nullable;

/**
 * The channel of a simulated curve and its receiver, as the table {@code errors} has them.
 *
 * @param taps null unless the channel is {@code rayleigh}
 * @param spacing in kHz; null unless the channel is a tapped delay line
 * @param exact whether the receiver found the least Σ|y − h·A|², or else was linear
 */
public record ChannelColumns(
    String channel, @Nullable Integer taps, @Nullable Double spacing, boolean exact) {
  public static final ChannelColumns AWGN = new ChannelColumns("awgn", null, null, true);

  static final String SCHEMA = " channel:text taps:int32? spacing:double? receiver:text";

  private static final String EXACT = "exact";

  public static ChannelColumns of(ChannelModel model, boolean exact) {
    if (model instanceof EqualTaps equal) {
      return new ChannelColumns("rayleigh", equal.taps(), null, exact);
    }
    return model instanceof DelayProfile profile
        ? new ChannelColumns(profile.line().label(), null, profile.spacing(), exact)
        : AWGN;
  }

  static ChannelColumns read(Row row) {
    return new ChannelColumns(
        row.text("channel"),
        row.optionalNumber("taps") == null ? null : (int) row.whole("taps"),
        row.optionalNumber("spacing"),
        row.text("receiver").equals(EXACT));
  }

  public boolean fades() {
    return !equals(AWGN);
  }

  public String receiver() {
    return exact ? EXACT : "mmse";
  }

  Row addTo(Row row) {
    return row.with("channel", channel)
        .with("taps", taps)
        .with("spacing", spacing)
        .with("receiver", receiver());
  }
}
