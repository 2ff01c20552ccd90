package dev.crest.job.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Draws points, and writes their names beside them: each where it covers least of the others, and
 * with a line to it if that is not close by.
 */
@SuppressWarnings("serial") // it is never serialized
final class PointLabels extends AbstractXYAnnotation {
  /** A point that is open is the largest of some samples, and has an arrow. */
  record Dot(Point2D at, List<String> lines, boolean open) {}

  private static final int[] DISTANCES = {7, 16, 28, 44, 64, 90, 120, 160, 210};
  private static final int DIRECTIONS = 24;
  private static final int PASSES = 4;

  private final List<Dot> spots;
  private final List<Point2D> line;

  /** Labels keep off the line through some corners too. */
  PointLabels(List<Dot> spots, List<Point2D> line) {
    this.spots = spots;
    this.line = line;
  }

  @Override
  public void draw(
      Graphics2D g,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int layer,
      @Nullable PlotRenderingInfo info) {
    UnaryOperator<Point2D> onPaper =
        p ->
            new Point2D.Double(
                across.valueToJava2D(p.getX(), area, plot.getDomainAxisEdge()),
                up.valueToJava2D(p.getY(), area, plot.getRangeAxisEdge()));
    List<Dot> placed =
        spots.stream().map(spot -> new Dot(onPaper.apply(spot.at), spot.lines, spot.open)).toList();
    List<Rectangle2D> boxes = arrange(placed, line.stream().map(onPaper).toList(), area);
    for (int k = 0; k < placed.size(); k++) {
      Dot spot = placed.get(k);
      Line2D leader = leader(spot.at, boxes.get(k));
      g.setStroke(Style.THIN);
      g.setPaint(Color.GRAY);
      if (length(leader) > DISTANCES[0] + 5) {
        g.draw(leader);
      }
      g.setPaint(Color.BLACK);
      Rectangle2D box = boxes.get(k);
      for (int row = 0; row < spot.lines.size(); row++) {
        List<String> text = spot.lines.subList(row, row + 1);
        // The lines keep to the side of the point.
        double x =
            spot.at.getX() > box.getCenterX()
                ? box.getMaxX() - 2 - Fonts.width(text)
                : box.getX() + 2;
        Fonts.draw(g, text, x, box.getY() + row * Fonts.LINE);
      }
    }
    for (Dot spot : placed) {
      Shape mark = ShapeUtils.createTranslatedShape(Style.mark(0), spot.at.getX(), spot.at.getY());
      g.setPaint(spot.open ? Color.WHITE : Color.BLACK);
      g.fill(mark);
      g.setPaint(spot.open ? Color.BLACK : Color.WHITE);
      g.draw(mark);
      if (spot.open) {
        g.draw(ShapeUtils.createTranslatedShape(Style.ONWARDS, spot.at.getX(), spot.at.getY()));
      }
    }
  }

  /** Each label in turn moves to its best place, given the others. */
  private static List<Rectangle2D> arrange(List<Dot> spots, List<Point2D> line, Rectangle2D area) {
    List<Rectangle2D> boxes = new ArrayList<>();
    for (int turn = 0; turn < PASSES * spots.size(); turn++) {
      int k = turn % spots.size();
      Rectangle2D best =
          Collections.min(
              candidates(spots.get(k)),
              Comparator.comparingDouble(
                  box ->
                      cost(k, box, spots, boxes)
                          + crossings(box, line)
                          + 50 * (size(box) - overlap(box, area))));
      if (k < boxes.size()) {
        boxes.set(k, best);
      } else {
        boxes.add(best);
      }
    }
    return boxes;
  }

  private static List<Rectangle2D> candidates(Dot spot) {
    double width = Fonts.width(spot.lines) + 4;
    double height = Fonts.LINE * spot.lines.size();
    List<Rectangle2D> boxes = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int k = 0; k < DIRECTIONS; k++) {
        double cos = Math.cos(2 * Math.PI * k / DIRECTIONS);
        double sin = Math.sin(2 * Math.PI * k / DIRECTIONS);
        double edge = Math.max(Math.abs(cos), Math.abs(sin));
        double x = spot.at.getX() + distance * cos + (cos / edge - 1) * width / 2;
        double y = spot.at.getY() + distance * sin + (sin / edge - 1) * height / 2;
        boxes.add(new Rectangle2D.Double(x, y, width, height));
      }
    }
    return boxes;
  }

  /** In units of distance. A label without a line must be clearly nearest to its own point. */
  private static double cost(int k, Rectangle2D box, List<Dot> spots, List<Rectangle2D> boxes) {
    Line2D leader = leader(spots.get(k).at, box);
    Rectangle2D wider =
        new Rectangle2D.Double(
            box.getX() - 8, box.getY() - 6, box.getWidth() + 16, box.getHeight() + 12);
    double cost = length(leader);
    for (int other = 0; other < spots.size(); other++) {
      Point2D at = spots.get(other).at;
      double reach = spots.get(other).open ? 26 : 10;
      cost += 10 * overlap(box, new Rectangle2D.Double(at.getX() - 5, at.getY() - 5, reach, 10));
      if (other == k) {
        continue;
      }
      cost += length(leader) <= DISTANCES[0] + 5 && length(leader(at, box)) < 30 ? 60 : 0;
      cost += leader.ptSegDist(at) < Math.min(9, at.distance(leader.getP1()) - 1) ? 120 : 0;
      if (other < boxes.size()) {
        Line2D theirs = leader(at, boxes.get(other));
        cost += 10 * overlap(box, boxes.get(other)) + 0.1 * overlap(wider, boxes.get(other));
        cost += leader.intersects(boxes.get(other)) || theirs.intersects(box) ? 400 : 0;
        cost += leader.intersectsLine(theirs) ? 40 : 0;
      }
    }
    return cost;
  }

  private static double crossings(Rectangle2D box, List<Point2D> line) {
    return IntStream.range(1, line.size())
            .anyMatch(k -> new Line2D.Double(line.get(k - 1), line.get(k)).intersects(box))
        ? 150
        : 0;
  }

  /** From a point to the nearest point of a box. */
  private static Line2D leader(Point2D from, Rectangle2D box) {
    double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), from.getX()));
    double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), from.getY()));
    return new Line2D.Double(from.getX(), from.getY(), x, y);
  }

  private static double length(Line2D line) {
    return line.getP1().distance(line.getP2());
  }

  private static double overlap(Rectangle2D a, Rectangle2D b) {
    return a.intersects(b) ? size(a.createIntersection(b)) : 0;
  }

  private static double size(Rectangle2D box) {
    return box.getWidth() * box.getHeight();
  }
}
