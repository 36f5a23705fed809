package dev.ehrhart.cli.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ehrhart.Ehrhart;
import dev.ehrhart.Expressions;
import dev.ehrhart.api.Distribution;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LatticeSum;
import dev.ehrhart.api.ParametricSet;
import dev.ehrhart.api.ParametricSum;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Region;
import dev.ehrhart.api.Weight;
import dev.ehrhart.check.Check;
import dev.ehrhart.check.CheckReport;
import dev.ehrhart.cli.options.Arguments;
import dev.ehrhart.cli.options.Engine;
import dev.ehrhart.cli.options.Grammar;
import dev.ehrhart.cli.options.Option;
import dev.ehrhart.cli.options.Syntax;
import dev.ehrhart.cli.options.Tuples;
import dev.ehrhart.formats.InputFormat;
import dev.ehrhart.formats.PolytopeReader;
import dev.ehrhart.formats.PolytopeWriter;
import dev.ehrhart.formats.Reading;
import dev.ehrhart.formats.output.OutputFormat;
import dev.ehrhart.formats.output.ResultWriter;
import dev.ehrhart.plot.Plot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One input from Python, with the library's lazy function for it. */
final class Subject {
  private static final Syntax SETTINGS =
      new Syntax(
          "",
          "",
          "",
          Option.forCounting(Option.INTERIOR, Option.WEIGHT, Option.SHIFT, Option.THREADS)) {};
  private static final JsonFactory JSON = new JsonFactory();

  private final Arguments arguments;
  private final Ehrhart ehrhart;
  private final Reading reading;
  private final Weight weight;
  private @Nullable EhrhartFunction function;
  private @Nullable LatticeSum sum;
  private @Nullable ParametricSum family;

  /** Reads the input: a text, or the name of a file and its bytes in Base64. */
  Subject(Ehrhart discovered, ClassLoader plugins, Request request) {
    arguments = Grammar.parse(SETTINGS, request.list("options"));
    ehrhart = Engine.configure(discovered, arguments);
    PolytopeReader reader = Engine.reader(plugins, arguments);
    List<String> file = request.list("file");
    List<Reading> readings =
        file.isEmpty()
            ? reader.parse(request.text("text"))
            : reader.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(file.get(1))), file.get(0));
    if (readings.size() > 1) {
      throw new InvalidInputException(
          "the input holds " + readings.size() + " polytopes; give them one at a time");
    }
    reading = Engine.weighted(readings.get(0), arguments);
    weight = reading.weight().orElse(Weight.ONE);
  }

  /** Returns what is known without any counting, as JSON. */
  byte[] describe(List<String> otherNotes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      json.writeStartObject();
      json.writeStringField("summary", reading.summary());
      strings(
          json,
          "parameters",
          reading.parametric().map(ParametricSet::parameters).orElse(List.of()));
      strings(json, "notes", Stream.concat(otherNotes.stream(), reading.notes().stream()).toList());
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  /** Returns a result as the command writes it, in JSON unless the request names a format. */
  byte[] result(Request request, List<Subject> others) throws IOException {
    ResultWriter writer =
        ResultWriter.of(
            request.optional("format").map(OutputFormat::valueOf).orElse(OutputFormat.JSON));
    Optional<Interval> window = request.optional("range").map(Arguments::range);
    writer = window.isPresent() ? writer.withWindow(window.get()) : writer;
    StringWriter out = new StringWriter();
    if (reading.parametric().isPresent()) {
      writeFamily(request, writer, out);
    } else {
      writeSum(request, others, writer, out);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Returns a line for each row of the cross-check: its verdict, name and remark. */
  byte[] check(Check check) {
    CheckReport report =
        reading.parametric().isPresent()
            ? check.run(reading.parametric().get(), weight)
            : isPlain() ? check.run(reading.description()) : check.run(reading.set(), weight);
    return report.rows().stream()
        .map(row -> row.verdict() + "\t" + row.name() + "\t" + row.reason().replace('\n', ' '))
        .collect(Collectors.joining("\n"))
        .getBytes(StandardCharsets.UTF_8);
  }

  void points(Request request, OutputStream out) throws IOException {
    boolean isFamily = reading.parametric().isPresent();
    String t = isFamily ? "1" : request.text("t");
    Optional<Long> count = request.optional("count").map(Long::valueOf);
    Optional<Long> seed = request.optional("seed").map(Long::valueOf);
    ResultWriter.of(OutputFormat.TEXT)
        .points(
            isFamily ? member(request) : reading,
            Region.CLOSED,
            set -> {
              LatticeSum all = Engine.sum(ehrhart, set, Weight.ONE, arguments);
              return seed.isPresent()
                  ? all.sample(
                      t,
                      count.orElseThrow(),
                      seed.get(),
                      request
                          .optional("distribution")
                          .map(Engine::distribution)
                          .orElse(Distribution.UNIFORM))
                  : count.map(most -> all.points(t).limit(most)).orElseGet(() -> all.points(t));
            },
            out);
  }

  byte[] plot(Request request, List<Subject> others) {
    Plot whole =
        others.isEmpty()
            ? wholePlot()
            : Plot.comparing(
                request.list("names"),
                Stream.concat(Stream.of(this), others.stream()).map(Subject::sum).toList());
    Plot plot = whole.withTitle(request.text("title"));
    Optional<Interval> window = request.optional("range").map(Arguments::range);
    plot = window.isPresent() ? plot.withRange(window.get()) : plot;
    Optional<Integer> k = request.optional("k").map(Integer::valueOf);
    plot = k.isPresent() ? plot.withCoefficient(k.get()) : plot;
    return plot.render(Plot.Format.valueOf(request.text("format")));
  }

  private Plot wholePlot() {
    if (reading.parametric().isPresent()) {
      return Plot.of(family());
    }
    // Only the function of a polytope has levels.
    return isPlain() ? Plot.of(function()) : Plot.of(sum());
  }

  private boolean isPlain() {
    return reading.set().kind() == PolyhedralSet.Kind.CLOSED
        && reading.weight().isEmpty()
        && !arguments.has(Option.SHIFT);
  }

  private void writeSum(Request request, List<Subject> others, ResultWriter writer, Writer out)
      throws IOException {
    List<String> dilations = request.list("t");
    switch (request.text("ask")) {
      case "at" -> writer.values(sum(), dilations, out);
      case "coefficient" ->
          writer.coefficientValues(
              sum(), Integer.parseInt(request.text("k")), rationals(dilations), out);
      case "table" -> writer.function(sum(), out);
      case "integer" -> writer.integer(sum(), out);
      case "series" ->
          request
              .optional("step")
              .map(this::step)
              .map(writer::withStep)
              .orElse(writer)
              .series(sum(), out);
      case "hStar" ->
          out.write(
              plainFunction().hStar(step(request.text("step"))).numerator().stream()
                  .map(entry -> "\"" + entry + "\"")
                  .collect(Collectors.joining(",", "[", "]")));
      case "sum" -> sum();
      case "levels" -> writer.levels(plainFunction(), out);
      case "formula" -> writer.formula(sum(), out);
      case "generating" -> writer.generatingFunction(reading, sum(), dilations.get(0), out);
      case "periods" -> writer.periods(sum(), out);
      case "compare" ->
          writer.comparison(
              sum(), others.get(0).sum(), request.optional("integer").isPresent(), out);
      case "shape" -> Shapes.write(function().polytope(), request, out);
      case "plan" -> out.write(String.join("\n", isPlain() ? function().plan() : sum().plan()));
      case "convert" ->
          PolytopeWriter.write(function().polytope(), InputFormat.parse(request.text("to")), out);
      case "volume" -> writer.volume(sum(), false, out);
      case "first" -> writer.first(sum(), new BigInteger(request.text("points")), out);
      case "dimension" -> out.write(Integer.toString(sum().dimension()));
      case "period" -> out.write(sum().period().toString());
      default -> throw new IllegalArgumentException("unknown request " + request.text("ask"));
    }
  }

  private void writeFamily(Request request, ResultWriter writer, Writer out) throws IOException {
    switch (request.text("ask")) {
      case "at" ->
          writer.valuesAtExpressions(
              family(), request.list("t").stream().map(Tuples::parts).toList(), out);
      case "table" -> writer.function(family(), out);
      case "integer" -> writer.integer(family(), out);
      case "series" -> writer.series(family(), out);
      case "volumes" ->
          writer.volume(
              Engine.family(
                  ehrhart,
                  reading.written().parametric().orElseThrow(),
                  reading.written().weight().orElse(Weight.ONE),
                  arguments),
              out);
      case "volume" -> {
        Reading member = member(request);
        writer.volume(ehrhart.sum(member.set(), member.weight().orElse(Weight.ONE)), false, out);
      }
      default -> throw new IllegalArgumentException("unknown request " + request.text("ask"));
    }
  }

  private Reading member(Request request) {
    return reading.at(Tuples.one(request.text("t"), reading.parametric().orElseThrow(), arguments));
  }

  private Rational step(String text) {
    return Engine.step(text, () -> function().polytope());
  }

  private EhrhartFunction plainFunction() {
    if (reading.weight().isPresent() || arguments.has(Option.SHIFT)) {
      throw new InvalidInputException("this needs a polytope without a weight or a shift");
    }
    return function();
  }

  private EhrhartFunction function() {
    if (reading.set().kind() != PolyhedralSet.Kind.CLOSED) {
      throw new InvalidInputException(
          "this needs one closed polytope, but the set has a strict inequality, a '!=', alternatives or local variables");
    }
    if (function == null) {
      function = Engine.function(ehrhart, reading.set().polyhedron(), arguments);
    }
    return function;
  }

  private LatticeSum sum() {
    if (sum == null) {
      sum = Engine.sum(ehrhart, reading.set(), weight, arguments);
    }
    return sum;
  }

  private ParametricSum family() {
    if (family == null) {
      family = Engine.family(ehrhart, reading.parametric().orElseThrow(), weight, arguments);
    }
    return family;
  }

  private static List<Rational> rationals(List<String> texts) {
    return texts.stream().map(Expressions::rational).toList();
  }

  private static void strings(JsonGenerator json, String key, List<String> texts)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }
}
