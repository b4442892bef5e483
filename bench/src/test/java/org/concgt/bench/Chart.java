package org.concgt.bench;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A line chart on logarithmic axes, as SVG. Each line is named at its end. */
final class Chart {
  private static final int WIDTH = 820;
  private static final int HEIGHT = 520;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 170;
  private static final int TOP = 66;
  private static final int BOTTOM = HEIGHT - 54;
  private static final int LINE_HEIGHT = 15;

  record Point(double x, double y) {}

  /** Points from left to right, and an SVG colour and dash pattern. */
  record Line(String name, String colour, String dashes, List<Point> points) {
    Point end() {
      return points.get(points.size() - 1);
    }
  }

  /** Puts values between two pixels, with a little room at each end. */
  private record Axis(double low, double high, int from, int to) {
    static Axis of(List<Line> lines, ToDoubleFunction<Point> value, int from, int to) {
      DoubleSummaryStatistics logs =
          lines.stream()
              .flatMap(line -> line.points().stream())
              .mapToDouble(value)
              .map(Math::log10)
              .summaryStatistics();
      double room = 0.03 * (logs.getMax() - logs.getMin());
      return new Axis(logs.getMin() - room, logs.getMax() + room, from, to);
    }

    double pixel(double value) {
      return from + (to - from) * (Math.log10(value) - low) / (high - low);
    }

    /** Powers of ten and, on a short axis, twice and five times them. */
    List<BigDecimal> ticks() {
      List<BigDecimal> ticks = new ArrayList<>();
      for (int power = (int) Math.floor(low); power < high; power++) {
        for (int digit : high - low < 3.1 ? List.of(1, 2, 5) : List.of(1)) {
          double log = power + Math.log10(digit);
          if (log >= low && log <= high) {
            ticks.add(BigDecimal.valueOf(digit, -power));
          }
        }
      }
      return ticks;
    }
  }

  private final StringBuilder svg = new StringBuilder();
  private final Axis across;
  private final Axis up;

  private Chart(List<Line> lines) {
    across = Axis.of(lines, Point::x, LEFT, RIGHT);
    up = Axis.of(lines, Point::y, BOTTOM, TOP);
  }

  /** The lines against the number of items. */
  static String draw(String title, String subtitle, String unit, List<Line> lines) {
    Chart chart = new Chart(lines);
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " role='img' font-family='sans-serif' font-size='13'>",
        WIDTH, HEIGHT);
    chart.add("<title>%s</title>", escaped(title));
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.text(LEFT, 24, "font-size='17' font-weight='bold'", title);
    chart.text(LEFT, 45, "fill='#555'", subtitle);
    chart.axes(unit);
    lines.forEach(chart::line);
    chart.names(lines);
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void axes(String unit) {
    for (BigDecimal tick : across.ticks()) {
      double x = across.pixel(tick.doubleValue());
      add("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x, TOP, BOTTOM);
      text(x, BOTTOM + 14, "text-anchor='middle'", label(tick));
    }
    for (BigDecimal tick : up.ticks()) {
      double y = up.pixel(tick.doubleValue());
      add("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y, RIGHT);
      text(LEFT - 6, y, "text-anchor='end'", label(tick));
    }
    text((LEFT + RIGHT) / 2.0, HEIGHT - 16, "text-anchor='middle'", "items");
    text(-(TOP + BOTTOM) / 2.0, 16, "text-anchor='middle' transform='rotate(-90)'", unit);
  }

  private static String label(BigDecimal tick) {
    return tick.scale() > 0
        ? tick.toPlainString()
        : tick.scale() <= -9
            ? tick.movePointLeft(9).intValue() + " billion"
            : tick.scale() <= -6
                ? tick.movePointLeft(6).intValue() + " million"
                : String.format(Locale.ROOT, "%,d", tick.intValue());
  }

  private void line(Line line) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        line.points().stream()
            .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", across.pixel(p.x()), up.pixel(p.y())))
            .collect(Collectors.joining(" ")),
        line.colour(),
        line.dashes());
    for (Point point : line.points()) {
      add(
          "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>",
          across.pixel(point.x()), up.pixel(point.y()), line.colour());
    }
  }

  /** From the bottom up, each name is moved above those that end in the same place. */
  private void names(List<Line> lines) {
    Map<Double, Double> free = new HashMap<>();
    for (Line line :
        lines.stream().sorted(Comparator.comparingDouble(each -> each.end().y())).toList()) {
      double x = across.pixel(line.end().x());
      double end = up.pixel(line.end().y());
      double y = Math.min(end, free.getOrDefault(x, end));
      free.put(x, y - LINE_HEIGHT);
      add(
          "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='0.6'/>",
          x + 5, end, x + 20, y, line.colour());
      text(x + 23, y, "fill='" + line.colour() + "'", line.name());
    }
  }

  private void text(double x, double y, String attributes, String text) {
    add("<text x='%.1f' y='%.1f' dy='0.35em' %s>%s</text>", x, y, attributes, escaped(text));
  }

  private static String escaped(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }

  @FormatMethod
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
