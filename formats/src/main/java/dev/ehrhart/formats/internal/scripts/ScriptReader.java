package dev.ehrhart.formats.internal.scripts;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.formats.internal.lists.ListParser;
import dev.ehrhart.formats.internal.lists.Names;
import dev.ehrhart.formats.internal.lists.TreeReader;
import dev.ehrhart.formats.internal.tables.Titles;
import dev.ehrhart.formats.internal.text.Cursor;
import dev.ehrhart.formats.internal.text.InputLimits;
import dev.ehrhart.formats.internal.text.Line;
import dev.ehrhart.formats.internal.text.Source;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a script or a session of Python, Sage or a {@link Dialect}. Each statement must be an
 * import, a value that is written out, or a question that is known to make and change no polytope.
 * Anything else is refused, since skipping it might leave another polytope than the author's.
 */
public final class ScriptReader {
  private static final Pattern IMPORT = Pattern.compile("(from [\\w.]++ )?import [\\w\\s.,*()]++");
  private static final Pattern BLOCK =
      Pattern.compile("(for|while|if|else|elif|def|class|with|try|del|return)\\b");
  private static final Pattern PRINT =
      Pattern.compile("(?s)(?:print|len|show|list)\\((?:[\"'][^\"']*+[\"'],)?(.*)\\)");
  private static final Pattern QUESTION =
      Pattern.compile(
          "(?i)\\.(?:ehrhart|hilbert|volume|integral_points|latticepoints|n?points|vertices"
              + "|[vh]representation|inequalities|equations|supporthyperplanes|extremerays|dim"
              + "|ambient_dim|f_vector|h_star|is_|n_|multiplicity|plot|show|shape|print_prop)"
              + "\\w*+(?:\\([^()]*+\\))?$");

  /** The questions whose answer is a whole description, unlike that of inequalities(). */
  private static final Pattern DESCRIPTION =
      Pattern.compile("\\w++\\.(vertices|vertices_list|[VH]representation)\\(\\)");

  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

  private ScriptReader() {}

  public static PolyhedralSet read(Source source) {
    Dialect dialect = ScriptDetection.dialect(source);
    if (dialect == null && !ScriptDetection.isPython(source)) {
      return TreeReader.read(ListParser.parse(source), source);
    }
    Transcript transcript =
        new Transcript(dialect == null ? source.text() : dialect.asPython(source.text()));
    List<Line> statements = transcript.statements();
    Line output = transcript.output();
    Names names = new Names();
    try {
      for (Line statement : statements) {
        statement(statement, names, source);
      }
    } catch (InvalidInputException e) {
      if (output.text().isBlank() || !asksForDescription(statements)) {
        throw e;
      }
      Line last = statements.get(statements.size() - 1);
      source.note(
          "read only what "
              + Line.quote(last.text())
              + " printed on line "
              + output.number()
              + (last.text().contains(".vertices") ? ", which would not show rays or lines" : ""));
      return printed(output, source);
    }
    return names.isEmpty()
        ? printed(output, source)
        : TreeReader.read(ListParser.root(names, source), source);
  }

  private static void statement(Line statement, Names names, Source source) {
    String text = statement.text();
    if (BLOCK.matcher(text).lookingAt()) {
      throw Names.needsEvaluating(statement.number(), Line.quote(text));
    }
    if (IMPORT.matcher(text).matches()) {
      return;
    }
    Matcher assignment = Transcript.ASSIGNMENT.matcher(text);
    boolean assigns = assignment.matches();
    String value = assigns ? assignment.group(2) : text;
    // The subject of len(P.integral_points()) is P.
    String asked = unwrapped(value, statement.number());
    String subject = QUESTION.matcher(asked).replaceFirst("");
    if (names.has(subject) && (!assigns || !subject.equals(asked))) {
      if (assigns) {
        names.forget(assignment.group(1));
      }
    } else if (!assigns && NAME.matcher(subject).matches() && !isTitle(statement, subject, names)) {
      throw Names.needsEvaluating(
          statement.number(), Line.quote(subject) + " is not written out here: it");
    } else if (!names.isEmpty() || !ListParser.skipsAsTitle(statement, source)) {
      ListParser.parse(new Cursor(assigns ? text : subject, statement.number()), names);
    }
  }

  /** A first word such as Triangle is a title, unlike P or points. */
  private static boolean isTitle(Line statement, String subject, Names names) {
    return names.isEmpty()
        && statement.text().equals(subject)
        && subject.length() > 2
        && Character.isUpperCase(subject.charAt(0));
  }

  private static String unwrapped(String expression, int line) {
    String inner = expression;
    Matcher print = PRINT.matcher(inner);
    for (int depth = 0; print.reset(inner).matches(); depth++) {
      InputLimits.checkNesting(depth, line);
      inner = print.group(1).strip();
    }
    return inner;
  }

  private static boolean asksForDescription(List<Line> statements) {
    Line last = statements.get(statements.size() - 1);
    String question = unwrapped(last.text(), last.number());
    if (statements.size() == 1 && NAME.matcher(question).matches()) {
      Titles.check(last.number(), List.of(question));
      return true;
    }
    return DESCRIPTION.matcher(question).matches();
  }

  private static PolyhedralSet printed(Line output, Source source) {
    if (output.text().isBlank()) {
      throw new InvalidInputException("the script has no points and no constraints");
    }
    if (SageOutput.isIn(output.text())) {
      return PolyhedralSet.of(SageOutput.read(output, source));
    }
    Names names = new Names();
    ListParser.parse(new Cursor(output.text(), output.number()), names);
    return TreeReader.read(ListParser.root(names, source), source);
  }
}
