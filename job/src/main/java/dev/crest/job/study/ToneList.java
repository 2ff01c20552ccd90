package dev.crest.job.study;

import dev.crest.InputException;
import dev.crest.sequence.Tones;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tones as users type them: {@code -26..-1,1..26}, with a step {@code 0..110:10}, or {@code
 * dc-null}. MATLAB's {@code [-26:-1 1:26]} and {@code 0:10:110} work too. A range may fall.
 */
final class ToneList {
  static final String AROUND_DC = "dc-null";

  private static final String ALLOWED =
      "dc-null, or whole numbers and ranges such as -26..-1,1..26 or, with a step, 0..110:10";
  private static final String FROM = "(?<from>[-+]?[0-9]{1,9})";
  private static final String TO = "(?<to>[-+]?[0-9]{1,9})";
  private static final String STEP = "(?<step>[-+]?[0-9]{1,9})";
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(FROM + "(\\.\\." + TO + "(:" + STEP + ")?)?"),
          Pattern.compile(FROM + "(:" + STEP + ")?:" + TO));

  private ToneList() {}

  /** Whether the setting names a rule for any n, and no tones of its own. */
  static boolean isRule(Setting setting) {
    return setting.word().replace('_', '-').equals(AROUND_DC);
  }

  /** Refuses tones that are not n, repeat, or span more than the largest transform. */
  static Tones of(Setting setting, int n) {
    if (isRule(setting)) {
      return setting.locate(() -> Tones.aroundDc(n));
    }
    int[] numbers = numbers(setting);
    Tones tones = setting.locate(() -> Tones.of(numbers));
    if (numbers.length != n) {
      throw new InputException(
              "these are " + numbers.length + " tones, and a word has n = " + n + " symbols")
          .at(setting.place());
    }
    return tones;
  }

  static int[] numbers(Setting setting) {
    String text =
        setting
            .text()
            .replace('\u2212', '-')
            .replaceAll("^\\h*\\[|\\]\\h*$", "")
            .replaceAll("\\h*(\\.\\.|[:,])\\h*", "$1")
            .strip();
    IntStream.Builder numbers = IntStream.builder();
    long count = 0;
    for (String part : text.split(",|\\h+", -1)) {
      Matcher range =
          FORMS.stream()
              .map(form -> form.matcher(part))
              .filter(Matcher::matches)
              .findFirst()
              .orElseThrow(() -> setting.refuse(ALLOWED));
      int from = Integer.parseInt(range.group("from"));
      int to = range.group("to") == null ? from : Integer.parseInt(range.group("to"));
      int step = range.group("step") == null ? 1 : Math.abs(Integer.parseInt(range.group("step")));
      // A step that passes the end at once is likely in the wrong place, as in 0:110:10.
      if (step == 0 || (range.group("step") != null && step > Math.abs(to - from))) {
        throw setting.refuse(ALLOWED);
      }
      int steps = Math.abs(to - from) / step;
      count += steps + 1L;
      if (count > Tones.MAX_FFT_SIZE) {
        throw setting.refuse("at most " + Tones.MAX_FFT_SIZE + " tones");
      }
      IntStream.rangeClosed(0, steps)
          .forEach(k -> numbers.add(from + Integer.signum(to - from) * k * step));
    }
    return numbers.build().toArray();
  }
}
