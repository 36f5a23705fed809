package dev.ehrhart.plot;

import static dev.ehrhart.plot.Samples.HOSTILE;
import static dev.ehrhart.plot.Samples.LONG_PERIOD;
import static dev.ehrhart.plot.Samples.TETRAHEDRON;
import static dev.ehrhart.plot.Samples.dilations;
import static dev.ehrhart.plot.Samples.figure;
import static dev.ehrhart.plot.Samples.function;
import static dev.ehrhart.plot.Samples.svg;
import static dev.ehrhart.plot.Samples.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.plot.Graph.Spot;
import dev.ehrhart.plot.Plot.Format;
import dev.ehrhart.plot.Plot.Part;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
  private final Plot tetrahedron = Plot.of(function(TETRAHEDRON));

  @Test
  void drawsThePapersLevels() {
    // #D is 1 on [0, 1) and on [3/2, 5/2).
    Graph graph = graph(figure(dilations(TETRAHEDRON), Part.LEVELS, null, null));
    assertThat(graph.closed()).isEqualTo(spots(0, 1, 1, 0, 1.5, 1, 2.5, 0));
    assertThat(graph.open()).isEqualTo(spots(1, 1, 1.5, 0, 2.5, 1, 4, 0));
  }

  @Test
  void drawsACoefficientOfTheInteriorOverItsOwnRemainders() {
    // The open unit square has (⌈t⌉ − 1)² = (t − r − 1)² points, so c_1 = −2r − 2.
    Graph graph =
        graph(
            figure(
                Dilations.of(function("0 0; 1 0; 0 1; 1 1").interior()),
                Part.COEFFICIENTS,
                null,
                1));
    assertThat(graph.open()).isEqualTo(spots(-1, 0));
    assertThat(graph.closed()).isEqualTo(spots(0, -2));
  }

  @Test
  void isolatedValuesAreDotsAboveHoles() {
    Graph graph = graph(figure(dilations("1 0; 0 1"), Part.STAIRCASE, null, null));
    assertThat(graph.closed()).startsWith(spots(0, 1, 1, 2, 2, 3).toArray(new Spot[0]));
    assertThat(graph.open()).contains(new Spot(1, 0), new Spot(2, 0));
    assertThat(graph.guide()).isNotEmpty().allMatch(spot -> spot.x() == spot.y());
  }

  @Test
  void pixelsShowAJumpAsAGapWithAnOpenAndAClosedDot() throws Exception {
    Plot plot = tetrahedron.withPart(Part.LEVELS);
    Document svg = svg(plot);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(plot.render(Format.PNG)));
    assertThat(image.getWidth()).isEqualTo(2 * Integer.parseInt(svg.select("svg").attr("width")));
    // At ℓ = 1 the function falls from 1 to 0.
    Spot open = centres(svg, "open").get(0);
    Spot closed = centres(svg, "closed").get(1);
    assertThat(closed.x()).isEqualTo(open.x());
    assertThat(closed.y()).isGreaterThan(open.y());
    assertThat(color(image, open.x(), open.y())).isEqualTo("#ffffff");
    assertThat(color(image, closed.x(), closed.y())).isEqualTo(Svg.color(Part.LEVELS));
    assertThat(color(image, open.x() - 20, open.y())).isEqualTo(Svg.color(Part.LEVELS));
    assertThat(color(image, open.x(), (open.y() + closed.y()) / 2))
        .isNotEqualTo(Svg.color(Part.LEVELS));
  }

  @Test
  void drawsAllPartsOrThosePicked() throws Exception {
    assertThat(texts(tetrahedron))
        .contains("t", "L(P, t)", "vol(P)·t³", "r", "c₀(r)", "c₃(r)", "ℓ", "#D(ℓ)");
    assertThat(texts(tetrahedron.withCoefficient(2)))
        .contains("c₂(r)")
        .doesNotContain("L(P, t)", "c₀(r)", "#D(ℓ)");
    assertThat(texts(tetrahedron.withCoefficient(12).withPart(Part.STAIRCASE)))
        .contains("c₁₂(r)", "L(P, t)")
        .doesNotContain("#D(ℓ)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 0", "1/2 3/2", "1; 2", "0; 1e400", "0 0; 1e-400 0; 0 1e-400"})
  void drawsDegenerateAndExtremePolytopes(String points) throws Exception {
    for (Plot plot : List.of(Plot.of(function(points)), Plot.of(function(points).interior()))) {
      assertThat(svg(plot).select("path.pieces")).hasSizeGreaterThanOrEqualTo(3);
      for (String path : svg(plot).select("path").eachAttr("d")) {
        assertThat(Pattern.compile("[-+.\\dE]+").matcher(path).results())
            .allMatch(number -> Math.abs(Double.parseDouble(number.group())) < 2000);
      }
      assertThat(page(plot).getElementById("data").data()).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void aNarrowRangeFarAwayKeepsItsSteps() throws Exception {
    Rational far = Rational.parse("1e400");
    Plot plot =
        tetrahedron
            .withPart(Part.STAIRCASE)
            .withRange(Interval.closed(far, far.add(Rational.of(2))));
    assertThat(texts(plot)).contains("t − 10⁴⁰⁰");
    List<Spot> dots = centres(svg(plot), "closed");
    assertThat(dots).map(Spot::x).hasSize(5).doesNotHaveDuplicates();
    assertThat(dots).map(Spot::y).doesNotHaveDuplicates();
  }

  @Test
  void aPeriodTooLongToListLeavesTheStaircaseAndANote() throws Exception {
    Plot plot = Plot.of(function(LONG_PERIOD));
    List<String> texts = texts(plot);
    assertThat(texts).contains("L(P, t)").doesNotContain("c₀(r)");
    assertThat(String.join(" ", texts)).contains("sampled", "Coefficients and levels are left out");
    assertThat(String.join(" ", texts(plot.withPart(Part.LEVELS)))).contains("#D(ℓ)", "sampled");
  }

  @Test
  void aLongTitleKeepsItsBeginning() throws Exception {
    String word = "x".repeat(62);
    assertThat(texts(tetrahedron.withTitle("First " + word + word + word)))
        .startsWith("First", word, word + "…");
  }

  @Test
  void aHostileTitleStaysText() throws Exception {
    Plot plot = tetrahedron.withTitle(HOSTILE + "\0\uD800");
    String shown = HOSTILE + "\uFFFD\uFFFD";
    assertThat(svg(plot).select("title").text()).isEqualTo(shown);
    assertThat(svg(plot).select("script, img")).isEmpty();
    Document page = page(plot);
    assertThat(page.title()).isEqualTo(shown);
    assertThat(page.select("h1").text()).isEqualTo(shown);
    assertThat(page.getAllElements()).hasSameSizeAs(page(tetrahedron).getAllElements());
  }

  @Test
  void thePageHoldsItsLibrariesWithTheirLicences() {
    Document page = page(tetrahedron);
    assertThat(page.select("[src], [href]:not([href^=data:])")).isEmpty();
    assertThat(page.select("style").html())
        .contains("url(data:")
        .doesNotContainPattern("url\\((?!data:)");
    assertThat(page.select("details").text())
        .contains("Khan Academy", "Leon Sorokin", "Permission is hereby granted");
  }

  @Test
  void theReadmesPictureIsTodaysOutput() {
    assertThat(Path.of("../docs/images/tetrahedron.svg"))
        .hasBinaryContent(
            tetrahedron
                .withTitle("The tetrahedron (0,0,0), (1,1,0), (1,0,1), (0,1,1)")
                .render(Format.SVG));
  }

  @Test
  void writesByExtensionAndRefusesBadRequests(@TempDir Path folder) throws Exception {
    tetrahedron.write(folder.resolve("a.HTM"));
    assertThat(Files.readString(folder.resolve("a.HTM"))).startsWith("<!doctype html>");
    assertThatThrownBy(() -> tetrahedron.write(folder.resolve("a.pdf")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a.pdf");
    assertThat(folder.resolve("a.pdf")).doesNotExist();
    assertThatThrownBy(() -> tetrahedron.withRange(Interval.closed(Rational.ONE, Rational.ONE)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> tetrahedron.withCoefficient(-1))
        .isInstanceOf(InvalidInputException.class);
  }

  private static Graph graph(Figure figure) {
    return figure.sections().get(0).graphs().get(0);
  }

  private static List<Spot> spots(double... xy) {
    Spot[] spots = new Spot[xy.length / 2];
    Arrays.setAll(spots, i -> new Spot(xy[2 * i], xy[2 * i + 1]));
    return List.of(spots);
  }

  private static Document page(Plot plot) {
    return Jsoup.parse(new String(plot.render(Format.HTML), UTF_8));
  }

  private static List<Spot> centres(Document svg, String role) {
    return Pattern.compile("M([\\d.]+) ([\\d.]+)")
        .matcher(svg.select("path." + role).attr("d"))
        .results()
        .map(at -> new Spot(Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
        .toList();
  }

  private static String color(BufferedImage image, double x, double y) {
    return "#" + Integer.toHexString(image.getRGB((int) (2 * x), (int) (2 * y))).substring(2);
  }
}
