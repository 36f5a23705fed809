package dev.ehrhart.plot;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Rational;
import dev.ehrhart.plot.Graph.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the chambers of two parameters as a map with a legend. */
final class SvgChambers {
  // Pale, so that numbers can be read on them.
  private static final List<String> COLORS =
      List.of(
          "#b9d7f7", "#ffd8a8", "#b7e4c7", "#e2c9f7", "#f9c6cf", "#f5eb9e", "#b2ebee", "#dcc9b6");
  private static final String UNBOUNDED = "#d5d9de";
  private static final String WALL = "#8c959f";
  private static final int WIDTH = 600;
  private static final int HEIGHT = 570;
  private static final int BADGE = 9;
  // A badge may move towards a corner in so many steps.
  private static final int STEPS = 8;
  // The characters in a line of the legend, and the width of a digit on the map.
  private static final int LEGEND_LENGTH = 31;
  private static final int DIGIT_WIDTH = 6;
  // With more integers along an axis, the values at them would touch.
  private static final Rational MAX_GRID = Rational.of(20);
  private static final Rational HALF = Rational.of(1, 2);

  private final List<Chamber> chambers;
  private final List<String> names;
  private final List<Interval> frame;
  private final List<Interval> shown;
  private final Axis x;
  private final Axis y;

  SvgChambers(List<Chamber> chambers, List<String> names) {
    this.chambers = chambers;
    this.names = names;
    frame = Walls.frame(chambers);
    // Half a unit more keeps the outermost values on the map.
    shown =
        frame.stream()
            .map(range -> Interval.closed(range.from().subtract(HALF), range.to().add(HALF)))
            .toList();
    x = new Axis(names.get(0), shown.get(0).from(), shown.get(0).to(), true);
    y = new Axis(names.get(1), shown.get(1).from(), shown.get(1).to(), true);
  }

  String draw(Svg picture, String quantity) {
    Map<Point, String> values = values();
    picture.heading(
        chambers.size() + (chambers.size() == 1 ? " chamber" : " chambers"),
        "",
        "In each chamber the "
            + quantity
            + " has one formula, and outside them it is 0. A chamber that reaches the edge goes on."
            + (values.isEmpty() ? "" : " The small numbers are its values at the integers."));
    int top = picture.reserve(HEIGHT);
    SvgWriter svg = picture.writer();
    List<Spot> none = List.of();
    SvgGraph map =
        new SvgGraph(
            new Graph(x, y, List.of(), none, none, none, none, null),
            Svg.MARGIN,
            top,
            WIDTH,
            HEIGHT);
    map.axes(svg);
    List<List<Point>> outlines =
        chambers.stream().map(chamber -> Walls.outline(chamber, shown)).toList();
    // Chambers that are segments or points lie on top of the others.
    for (boolean thin : List.of(false, true)) {
      for (int i = 0; i < chambers.size(); i++) {
        String path = map.line(outlines.get(i).stream().map(this::spot).toList()) + "Z";
        if (thin && outlines.get(i).size() < 3) {
          svg.path(
              "rim",
              path,
              "none",
              WALL,
              "stroke-width",
              9,
              "stroke-linecap",
              "round",
              "stroke-linejoin",
              "round");
          svg.path(
              "chamber",
              path,
              "none",
              color(i),
              "stroke-width",
              7,
              "stroke-linecap",
              "round",
              "stroke-linejoin",
              "round");
        } else if (!thin && outlines.get(i).size() >= 3) {
          svg.path("chamber", path, color(i), "#fff", "stroke-width", 1.5);
        }
      }
    }
    values.forEach(
        (at, value) ->
            svg.text(
                pixel(map, at).x(),
                pixel(map, at).y() + 3.5,
                value,
                "class",
                "value",
                "text-anchor",
                "middle",
                "font-size",
                10));
    List<Spot> taken = new ArrayList<>(values.keySet().stream().map(at -> pixel(map, at)).toList());
    // A segment has room along itself, so its badge is placed after those of the polygons.
    List<Integer> order =
        IntStream.range(0, legend(svg, top))
            .boxed()
            .sorted(Comparator.comparing(i -> outlines.get(i).size() == 2))
            .toList();
    for (int i : order) {
      Spot at =
          Collections.max(
              places(chambers.get(i), outlines.get(i)).stream()
                  .map(place -> pixel(map, place))
                  .toList(),
              Comparator.comparingDouble(place -> room(place, taken)));
      taken.add(at);
      badge(svg, at.x(), at.y(), i);
    }
    return picture.finish();
  }

  /** Returns the nonzero values at the integers, or none unless they all fit. */
  private Map<Point, String> values() {
    Map<Point, String> values = new TreeMap<>();
    if (frame.stream()
        .anyMatch(range -> range.to().subtract(range.from()).compareTo(MAX_GRID) > 0)) {
      return values;
    }
    for (Rational first : integers(frame.get(0))) {
      for (Rational second : integers(frame.get(1))) {
        Point at = Walls.point(first, second);
        FamilyFigure.value(chambers, at)
            .filter(value -> value.signum() != 0)
            .ifPresent(value -> values.put(at, Numbers.brief(value)));
      }
    }
    int room = WIDTH / (integers(frame.get(0)).size() + 2) / DIGIT_WIDTH;
    return values.values().stream().allMatch(value -> value.length() <= room) ? values : Map.of();
  }

  private static List<Rational> integers(Interval range) {
    return Stream.iterate(range.from(), range::contains, at -> at.add(Rational.ONE)).toList();
  }

  /** Lists as many chambers as fit, and returns their number. */
  private int legend(SvgWriter svg, int top) {
    int left = Svg.MARGIN + WIDTH + 2 * BADGE;
    int baseline = top + Svg.LINE;
    for (int i = 0; i < chambers.size(); i++) {
      Chamber chamber = chambers.get(i);
      String text = Legend.of(chamber, names) + (chamber.formula().isEmpty() ? ": unbounded" : "");
      // Lines break between conditions where they can.
      List<String> lines = Svg.wrap(text.replaceAll("(?<![,:]) ", "\u00A0"), LEGEND_LENGTH);
      if (baseline + (lines.size() + 1) * Svg.LINE > top + HEIGHT) {
        svg.text(
            left - BADGE,
            baseline,
            "and " + (chambers.size() - i) + " more",
            "fill",
            SvgGraph.MUTED);
        return i;
      }
      badge(svg, left, baseline - 4, i);
      for (String line : lines) {
        svg.text(left + 2 * BADGE, baseline, line);
        baseline += Svg.LINE;
      }
      baseline += BADGE;
    }
    return chambers.size();
  }

  /** Returns places for a badge, the best first: the mean of the corners, and some around it. */
  private static List<Point> places(Chamber chamber, List<Point> outline) {
    Point mean =
        outline.stream().reduce(Point::add).orElseThrow().scale(Rational.of(1, outline.size()));
    List<Point> places = new ArrayList<>(List.of(mean));
    // The middle of a unit square is farthest from the values.
    Point square =
        Point.of(mean.coordinates().stream().map(at -> Rational.of(at.floor()).add(HALF)).toList());
    if (chamber.contains(square)) {
      places.add(square);
    }
    for (int step = 1; step < STEPS; step++) {
      Rational share = Rational.of(step, STEPS);
      outline.forEach(corner -> places.add(mean.add(corner.subtract(mean).scale(share))));
    }
    return places;
  }

  /** Returns the distance to the nearest mark, or the width of a badge if that is less. */
  private static double room(Spot place, List<Spot> taken) {
    return taken.stream()
        .mapToDouble(mark -> Math.hypot(mark.x() - place.x(), mark.y() - place.y()))
        .reduce(2 * BADGE, Math::min);
  }

  private Spot pixel(SvgGraph map, Point point) {
    return new Spot(map.x(spot(point).x()), map.y(spot(point).y()));
  }

  private void badge(SvgWriter svg, double left, double top, int index) {
    svg.element(
        "circle",
        "",
        "cx",
        SvgWriter.number(left),
        "cy",
        SvgWriter.number(top),
        "r",
        BADGE,
        "fill",
        color(index),
        "stroke",
        "#1f2328");
    svg.text(
        left,
        top + 4,
        Integer.toString(index + 1),
        "text-anchor",
        "middle",
        "font-size",
        11,
        "font-weight",
        "bold");
  }

  private String color(int index) {
    return chambers.get(index).formula().isEmpty() ? UNBOUNDED : COLORS.get(index % COLORS.size());
  }

  private Spot spot(Point point) {
    return new Spot(x.position(point.get(0)), y.position(point.get(1)));
  }
}
