package dev.crest.job.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands below a plot: a key to its lines, and remarks without which it would be misread. */
record Legend(List<Sample> keys, List<String> remarks) {
  /** The name of the series with this number. */
  record Sample(int series, String name, boolean marked) {}

  private static final int MARGIN = 8;
  private static final int SAMPLE = 50;
  private static final int ROOM = Figure.WIDTH - 2 * MARGIN;

  /** Draws it from this height down, if there is anything to draw on, and returns where it ends. */
  int draw(@Nullable Graphics2D g, int top) {
    int y = top;
    int x = 0;
    for (Sample key : keys) {
      List<String> lines = Fonts.wrap(key.name, ROOM - SAMPLE);
      boolean half = Fonts.width(lines) < ROOM / 2 - SAMPLE - MARGIN;
      y += x > 0 && !half ? Fonts.LINE : 0;
      x = half ? x : 0;
      if (g != null) {
        Style.sample(g, key.series, key.marked, MARGIN + x, y + Fonts.LINE / 2.0, SAMPLE - 6);
        g.setPaint(Color.BLACK);
        Fonts.draw(g, lines, MARGIN + x + SAMPLE, y);
      }
      x = half && x == 0 ? ROOM / 2 : 0;
      y += x == 0 ? Fonts.LINE * lines.size() : 0;
    }
    y += x > 0 ? Fonts.LINE : 0;
    List<String> lines =
        Fonts.wrap(
            String.join(" ", remarks.stream().filter(remark -> !remark.isEmpty()).toList())
                .replace(", ", ",\u00a0"),
            ROOM);
    if (g != null) {
      g.setPaint(Color.BLACK);
      Fonts.draw(
          g, lines.stream().map(line -> line.replace('\u00a0', ' ')).toList(), MARGIN, y + 2);
    }
    return y + Fonts.LINE * lines.size() + 6;
  }
}
