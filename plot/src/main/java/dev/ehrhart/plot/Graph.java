package dev.ehrhart.plot;

import dev.ehrhart.api.Interval;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One function, ready to draw, in the positions of its axes.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param lines one polyline for each piece; an isolated value is a line of one spot
 * @param closed the ends that belong to their pieces
 * @param open the ends that do not
 * @param band the outline of the envelope, if the pieces are too many to tell apart
 * @param guide the curve of the volume term, if any
 * @param stretch a magnified part, if the graph is dense
 */
record Graph(
    Axis x,
    Axis y,
    List<List<Spot>> lines,
    List<Spot> closed,
    List<Spot> open,
    List<Spot> band,
    List<Spot> guide,
    @Nullable Stretch stretch) {
  record Spot(double x, double y) {}

  /** The graph of what lies between two positions of the horizontal axis. */
  record Stretch(double from, double to, Graph graph) {}

  Graph with(Interval part, Graph magnified) {
    return new Graph(
        x,
        y,
        lines,
        closed,
        open,
        band,
        guide,
        new Stretch(x.position(part.from()), x.position(part.to()), magnified));
  }
}
