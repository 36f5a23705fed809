package dev.ehrhart.plot;

import java.util.List;

/**
 * One function, ready to draw, in the positions of its axes.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param lines one polyline for each piece; an isolated value is a line of one spot
 * @param closed the ends that belong to their pieces
 * @param open the ends that do not
 * @param band the outline of the envelope, in place of the above when the pieces are too many
 * @param guide the curve of the volume term, if any
 */
record Graph(
    Axis x,
    Axis y,
    List<List<Spot>> lines,
    List<Spot> closed,
    List<Spot> open,
    List<Spot> band,
    List<Spot> guide) {
  record Spot(double x, double y) {}
}
