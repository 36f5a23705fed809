package dev.ehrhart.benchmarks;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Every problem's ratios on a logarithmic axis, one line each and set by set, as SVG. */
final class RatioPicture {
  // All lengths are in pixels.
  private static final int WIDTH = 820;
  private static final int LEFT = 290;
  private static final int RIGHT = WIDTH - 30;
  private static final int TOP = 70;
  private static final int LINE = 15;
  private static final String WALL = "#0b5cad";
  private static final String CPU = "#d95f02";

  private final Map<ProblemSet, List<ResultRow>> sets;
  private final StringBuilder svg = new StringBuilder();
  // The axis runs between these powers of ten.
  private final int least;
  private final int most;

  RatioPicture(Map<ProblemSet, List<ResultRow>> sets) {
    this.sets = sets;
    DoubleSummaryStatistics exponents =
        sets.values().stream()
            .flatMap(List::stream)
            .flatMap(
                row -> Stream.of(row.ratio(Timing::wall), row.ratio(Timing::cpu), row.lowerBound()))
            .flatMap(Optional::stream)
            .mapToDouble(Math::log10)
            .summaryStatistics();
    least = (int) Math.floor(Math.min(-1, exponents.getMin()));
    most = (int) Math.ceil(Math.max(1, exponents.getMax()));
  }

  String svg() {
    int bottom = TOP + LINE * sets.values().stream().mapToInt(rows -> rows.size() + 2).sum();
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='11'>",
        WIDTH, bottom + 2 * LINE);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    legend();
    axis(bottom);
    int y = TOP;
    for (Map.Entry<ProblemSet, List<ResultRow>> set : sets.entrySet()) {
      y += LINE;
      add(
          "<text x='10' y='%d' font-weight='bold' font-size='12'>%s</text>",
          y + 4, set.getKey().title);
      for (ResultRow row : set.getValue()) {
        y += LINE;
        draw(row, y);
      }
      y += LINE;
    }
    return svg + "</svg>\n";
  }

  private void legend() {
    text(10, 16, "start", "The best peer's time over Ehrhart's");
    wall(LEFT, 16);
    text(LEFT + 10, 16, "start", "wall time");
    cpu(LEFT + 90, 16);
    text(LEFT + 100, 16, "start", "CPU time");
    bound(LEFT + 180, 16);
    text(LEFT + 200, 16, "start", "lower bound: no peer answered in its time");
    text(x(1) - 8, TOP - 28, "end", "← a peer is faster");
    text(x(1) + 8, TOP - 28, "start", "Ehrhart is faster →");
  }

  private void axis(int bottom) {
    for (int exponent = least; exponent <= most; exponent++) {
      long x = x(Math.pow(10, exponent));
      add("<path d='M%d %dV%d' stroke='%s'/>", x, TOP, bottom, exponent == 0 ? "black" : "#ccc");
      String label = BigDecimal.ONE.scaleByPowerOfTen(exponent).toPlainString();
      text(x, TOP - 10, "middle", label);
      text(x, bottom + 10, "middle", label);
    }
  }

  private void draw(ResultRow row, int y) {
    text(LEFT - 10, y, "end", row.problem());
    add("<path d='M%d %dH%d' stroke='#eee'/>", LEFT, y, RIGHT);
    row.ratio(Timing::cpu).ifPresent(ratio -> cpu(x(ratio), y));
    row.ratio(Timing::wall).ifPresent(ratio -> wall(x(ratio), y));
    row.lowerBound().ifPresent(ratio -> bound(x(ratio), y));
    if (row.ratio(Timing::wall).isEmpty() && row.lowerBound().isEmpty()) {
      text(
          x(1) + 8,
          y,
          "start",
          row.ours().finished() ? "no peer to compare" : row.outcome(row.ours()));
    }
  }

  private void wall(long x, int y) {
    add("<circle cx='%d' cy='%d' r='4' fill='%s'/>", x, y, WALL);
  }

  private void cpu(long x, int y) {
    add(
        "<path d='M%d %dl5 5l-5 5l-5 -5z' fill='white' stroke='%s' stroke-width='1.5'/>",
        x, y - 5, CPU);
  }

  private void bound(long x, int y) {
    add(
        "<path d='M%d %dv8m0 -4h14m-4 -4l4 4l-4 4' fill='none' stroke='%s' stroke-width='1.5'/>",
        x, y - 4, WALL);
  }

  private void text(long x, int y, String anchor, String words) {
    add(
        "<text x='%d' y='%d' text-anchor='%s'>%s</text>",
        x, y + 4, anchor, words.replace("&", "&amp;").replace("<", "&lt;"));
  }

  private long x(double ratio) {
    return LEFT + Math.round((RIGHT - LEFT) * (Math.log10(ratio) - least) / (most - least));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this module.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
