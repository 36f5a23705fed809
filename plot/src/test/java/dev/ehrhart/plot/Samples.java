package dev.ehrhart.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.Points;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Inputs that several tests share. */
final class Samples {
  static final String TETRAHEDRON = "0 0 0; 1 1 0; 1 0 1; 0 1 1";
  static final String LONG_PERIOD = "-1/1009 -3/1013; 1000/1019 -1/7; 1/5 1030/1021";
  static final String HOSTILE =
      "</title></script><script>alert(1)</script><!--<img src=x onerror=alert(2)>]]>&amp;\"'"
          + " {{data}} $1 \\ é😀";

  private Samples() {}

  static Dilations dilations(String points) {
    return Dilations.of(function(points));
  }

  static Figure figure(
      Dilations source, Plot.Part part, @Nullable Interval range, @Nullable Integer k) {
    return new Figure(source, new Selection("", "", Set.of(part), range, k));
  }

  /** Parses strictly first, since jsoup forgives what a browser would not. */
  static Document svg(Plot plot) throws Exception {
    byte[] bytes = plot.render(Plot.Format.SVG);
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
    return Jsoup.parse(new String(bytes, UTF_8), Parser.xmlParser());
  }

  static List<String> texts(Plot plot) throws Exception {
    return svg(plot).select("text").eachText();
  }

  static EhrhartFunction function(String points) {
    return Ehrhart.create().of(points.isEmpty() ? Points.empty(2) : Points.parse(points));
  }
}
