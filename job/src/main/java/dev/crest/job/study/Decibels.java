package dev.crest.job.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Values of Eb/N0, such as {@code -2..4,5..8:0.5,12}. MATLAB's {@code 5:0.5:8} is a range too. */
final class Decibels {
  private static final int MOST = 1000;
  private static final String ALLOWED =
      "up to 1000 values of dB from -30 to 100, as a list such as 2,4.5,7 or a rising range such as"
          + " 0..10 or, with a step, 0..10:0.5";

  private static final String NUMBER =
      "\\s*(?<%s>[-+]?([0-9]{1,9}(\\.[0-9]{1,20})?|\\.[0-9]{1,20}))\\s*";
  private static final String FROM = NUMBER.formatted("from");
  private static final String TO = NUMBER.formatted("to");
  private static final String STEP = NUMBER.formatted("step");
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(FROM + "(\\.\\.(?!\\.)" + TO + "(:" + STEP + ")?)?"),
          Pattern.compile(FROM + "(:" + STEP + ")?:" + TO));

  private Decibels() {}

  /** Rising, and each once. The steps are decimal, so 0..1:0.1 has 0.3 and ends at 1. */
  static List<Double> of(Setting setting) {
    SortedSet<Double> values = new TreeSet<>();
    for (String part : setting.text().replace('\u2212', '-').split(",", -1)) {
      Matcher range =
          FORMS.stream()
              .map(form -> form.matcher(part))
              .filter(Matcher::matches)
              .findFirst()
              .orElseThrow(() -> setting.refuse(ALLOWED));
      BigDecimal from = new BigDecimal(range.group("from"));
      BigDecimal to = range.group("to") == null ? from : new BigDecimal(range.group("to"));
      boolean stepped = range.group("step") != null;
      BigDecimal step = stepped ? new BigDecimal(range.group("step")) : BigDecimal.ONE;
      // A step that passes the end at once is likely in the wrong place, as in 0:10:2.
      double steps = to.subtract(from).doubleValue() / step.doubleValue();
      if (step.signum() <= 0 || steps < (stepped ? 1 : 0) || steps > MOST) {
        throw setting.refuse(ALLOWED);
      }
      for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
        values.add(value.doubleValue());
      }
    }
    if (values.size() > MOST || values.first() < -30 || values.last() > 100) {
      throw setting.refuse(ALLOWED);
    }
    return List.copyOf(values);
  }
}
