package dev.ehrhart.plot;

import dev.ehrhart.plot.Figure.Section;
import dev.ehrhart.plot.Plot.Part;
import java.util.List;

/** Lays a figure out as SVG. It measures no text, and so needs no font. */
final class Svg {
  // All lengths and font sizes, here and in SvgGraph, are pixels that were chosen by eye.
  private static final int WIDTH = 900;
  private static final int MARGIN = 24;
  // The heights of the title with its subtitle, of a section's heading and of a line of the note.
  private static final int HEADER = 68;
  private static final int HEADING = 30;
  private static final int LINE = 18;
  // The characters that fit across the picture.
  private static final int TITLE_LENGTH = 62;
  private static final int NOTE_LENGTH = 125;

  private Svg() {}

  static String of(Figure figure) {
    List<String> note =
        figure.note().replaceAll("(.{1," + NOTE_LENGTH + "})(?: |$)", "$1\n").lines().toList();
    int height = HEADER + LINE * note.size() + MARGIN / 2;
    for (Section section : figure.sections()) {
      height += HEADING + rows(section) * rowHeight(section);
    }
    SvgWriter svg = new SvgWriter(WIDTH, height, figure.title());
    svg.text(MARGIN, 34, shorten(figure.title()), "font-size", 19, "font-weight", "bold");
    svg.text(MARGIN, 55, figure.subtitle(), "font-size", 13, "fill", SvgGraph.MUTED);
    int top = HEADER;
    for (Section section : figure.sections()) {
      heading(svg, section, top + 20);
      top += HEADING;
      int columns = columns(section);
      int width = (WIDTH - 2 * MARGIN) / columns;
      int rowHeight = rowHeight(section);
      // Of two columns and an odd number of graphs the first, which is the busiest, takes a row.
      int spare = columns == 2 ? section.graphs().size() % 2 : 0;
      for (int i = 0; i < section.graphs().size(); i++) {
        int cell = i == 0 ? 0 : i + spare;
        new SvgGraph(
                section.graphs().get(i),
                MARGIN + cell % columns * width,
                top + cell / columns * rowHeight,
                i == 0 ? width * (1 + spare) : width,
                rowHeight)
            .draw(svg, color(section.part()));
      }
      top += rows(section) * rowHeight;
    }
    for (String line : note) {
      top += LINE;
      svg.text(MARGIN, top - 6, line, "fill", SvgGraph.MUTED);
    }
    return svg.finish();
  }

  static String color(Part part) {
    return switch (part) {
      case STAIRCASE -> "#1f66c1";
      case COEFFICIENTS -> "#12805c";
      case LEVELS -> "#8146c6";
    };
  }

  private static void heading(SvgWriter svg, Section section, int baseline) {
    svg.text(MARGIN, baseline, section.heading(), "font-size", 14);
    if (!section.guide().isEmpty()) {
      int left = WIDTH - MARGIN - 74;
      SvgGraph.guide(svg, "M" + (left - 36) + " " + (baseline - 4) + "h30");
      svg.text(left, baseline, section.guide(), "font-size", 13);
    }
  }

  /** Graphs with many pieces get more room. */
  private static int columns(Section section) {
    int count = section.graphs().size();
    boolean busy =
        section.graphs().stream()
            .anyMatch(graph -> graph.lines().size() > 16 || !graph.band().isEmpty());
    if (busy) {
      return count > 8 ? 3 : Math.min(count, 2);
    }
    return count == 5 || count == 6 || count == 9 ? 3 : Math.min(count, 4);
  }

  private static int rows(Section section) {
    return (section.graphs().size() - 1) / columns(section) + 1;
  }

  private static int rowHeight(Section section) {
    return section.part() == Part.STAIRCASE ? 340 : columns(section) > 2 ? 180 : 210;
  }

  /** Keeps the end, which is the telling part of a path. */
  private static String shorten(String title) {
    return title.codePointCount(0, title.length()) <= TITLE_LENGTH
        ? title
        : "…" + title.substring(title.offsetByCodePoints(title.length(), 1 - TITLE_LENGTH));
  }
}
