package dev.ehrhart.formats.output;

import dev.ehrhart.api.Chamber;
import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.StepExpression;
import java.io.IOException;

/**
 * A module that defines {@code ehrhart(N, M)}. The formulas are postfix programs in one string, for
 * the reasons of {@link PythonNotation} and because Python limits the nesting of an expression. Of
 * the user's text only the parameters' names enter it, after {@link Identifiers#safe}.
 */
final class ChamberPython {
  // Python's keywords.
  private static final String RESERVED =
      "False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally"
          + "|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield";

  private static final String MACHINE =
      """

      _RELATIONS = {"=": operator.eq, "<=": operator.le, "<": operator.lt}


      def _holds(condition, point):
          *normal, relation, bound = condition.split()
          return _RELATIONS[relation](sum(Fraction(a) * x for a, x in zip(normal, point)), Fraction(bound))


      def _run(program, point, known):
          stack = []
          for word in program.split():
              operation, _, n = word.partition(":")
              if operation == "p":
                  stack.append(point[int(n)])
              elif operation == "f":
                  if n not in known:
                      known[n] = _run(_DEFINITIONS[int(n)], point, known)
                  stack.append(known[n])
              elif operation in ("+", "*"):
                  operands = [stack.pop() for _ in range(int(n))]
                  stack.append(reduce(operator.add if operation == "+" else operator.mul, operands))
              elif operation == "^":
                  stack.append(pow(stack.pop(), int(n)))
              elif operation in ("floor", "ceil"):
                  stack.append((floor if operation == "floor" else ceil)(stack.pop()))
              elif operation == "unbounded":
                  if stack.pop():
                      raise ValueError("the set is unbounded for these parameters")
              else:
                  stack.append(Fraction(word))
          return stack.pop()


      def _evaluate(*values):
          point = [_exact(x) for x in values]
          if _INTEGER and any(x != floor(x) for x in point):
              raise ValueError("the parameters must be integers")
          for chamber in _CHAMBERS:
              *conditions, program = chamber.split("|")
              if all(_holds(condition, point) for condition in conditions):
                  return _TYPE(_run(program, point, {}))
          return _TYPE()

      """;

  private final PythonNotation python;
  private final ChamberTable table;
  private final Abbreviations abbreviations;

  ChamberPython(PythonNotation python, ChamberTable table) {
    this.python = python;
    this.table = table;
    abbreviations = new Abbreviations(table.chambers());
  }

  void write() throws IOException {
    String names = String.join(", ", Identifiers.safe(table.parameters(), RESERVED));
    python.line(
        "\"\"\"ehrhart("
            + names
            + ") gives the "
            + table.noun()
            + " exactly, for any "
            + (table.integer() ? "integers" : "rationals")
            + ", or their text.\"\"\"");
    python.line(
        "import operator\nfrom fractions import Fraction\nfrom functools import reduce\nfrom math import ceil, floor\n\n");
    python.line(PythonNotation.EXACT + "\n");
    python.line("_INTEGER = " + (table.integer() ? "True" : "False"));
    python.line("_TYPE = " + (table.weighted() || table.integrated() ? "Fraction" : "int"));
    python.line(
        "# Formulas are in postfix. p:i is a parameter and f:i a definition, counted from 0.");
    python.line(
        "# +:n and *:n combine the last n values, and ^:n is a power. unbounded fails unless the last is 0.");
    python.line("_DEFINITIONS = \"\"\"");
    for (StepExpression definition : abbreviations.definitions()) {
      python.line(spell(definition, new StringBuilder()).substring(1));
    }
    python.line("\"\"\".strip().splitlines()");
    python.line(
        "# Each chamber: conditions on the scalar product of a row with the parameters | its formula.");
    python.line("_CHAMBERS = \"\"\"");
    for (Chamber chamber : table.chambers()) {
      python.line(row(chamber));
    }
    python.line("\"\"\".strip().splitlines()");
    python.line(MACHINE);
    python.line("def ehrhart(" + names + "):\n    return _evaluate(" + names + ")");
  }

  private String row(Chamber chamber) {
    StringBuilder row = new StringBuilder();
    for (Constraint each : chamber.closed()) {
      row.append(' ')
          .append(each.normal())
          .append(each.isEquation() ? " = " : " <= ")
          .append(each.bound())
          .append(" |");
    }
    for (Constraint each : chamber.strict()) {
      row.append(' ').append(each.normal()).append(" < ").append(each.bound()).append(" |");
    }
    if (chamber.formula().isEmpty()) {
      postfix(chamber.witness(), row).append(" unbounded");
    }
    return postfix(chamber.finitePart(), row).substring(1);
  }

  private StringBuilder postfix(StepExpression expression, StringBuilder words) {
    int index = abbreviations.indexOf(expression);
    return index >= 0 ? words.append(" f:").append(index) : spell(expression, words);
  }

  private StringBuilder spell(StepExpression expression, StringBuilder words) {
    for (StepExpression operand : expression.operands()) {
      postfix(operand, words);
    }
    return switch (expression.kind()) {
      case CONSTANT -> words.append(' ').append(expression.value());
      case PARAMETER -> words.append(" p:").append(expression.number());
      case FLOOR -> words.append(" floor");
      case CEILING -> words.append(" ceil");
      case SUM -> words.append(" +:").append(expression.operands().size());
      case PRODUCT -> words.append(" *:").append(expression.operands().size());
      case POWER -> words.append(" ^:").append(expression.number());
    };
  }
}
