package dev.ehrhart.plot;

import java.util.List;

/**
 * The graphs of one part.
 *
 * @param part which part
 * @param heading the line above the graphs
 * @param caption what the symbols and the shading mean, or empty
 * @param guide the name of the dashed curve, or empty
 * @param graphs at least one
 */
record Section(Plot.Part part, String heading, String caption, String guide, List<Graph> graphs) {}
