package dev.ehrhart.tck;

import static dev.ehrhart.tck.Property.require;
import static dev.ehrhart.tck.Property.requireEqual;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Weight;
import dev.ehrhart.spi.Contents;
import dev.ehrhart.spi.FormatReader;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The tests of a {@link FormatReader}. Supply {@link #create} and {@link #samples}. */
@SuppressWarnings("exports") // Only JUnit reads the annotations that name hidden classes.
public abstract class FormatReaderVerification extends BasicVerification<FormatReader> {
  private static final Map<String, String> FOREIGN =
      Map.of(
          "a.txt",
          "0 0\n1 0\n0 1\n",
          "b.txt",
          "x + y <= 3\nx, y >= 0\n",
          "a.csv",
          "x,y\n0,0\n1,2\n",
          "a.json",
          "{\"points\": [[0], [1]]}\n",
          "a.in",
          "amb_space 2\nvertices 1\n1 2 1\n",
          "a.ine",
          "H-representation\nbegin\n2 2 integer\n1 -1\n0 1\nend\n",
          "a.latte",
          "2 2\n1 -1\n0 1\n",
          "a.isl",
          "{ [i] : 0 <= i <= 3 }\n",
          "",
          "0\n");
  private static final String JUNK = "?! stray words\n";
  private static final List<String> DAMAGE = List.of("0", "-", "/", ".", ",", "(", " ", "\n", "x");

  /** Makes the tests. */
  protected FormatReaderVerification() {
    super(FormatReader.class);
  }

  /**
   * Returns some small texts without parameters, each with the sum of its weight, or else with the
   * number of its lattice points. Take these figures from somewhere else than the reader.
   */
  protected abstract Map<String, Rational> samples();

  /**
   * Returns a name that a file in this format has. The default is the reader's name as an ending.
   */
  protected String fileName() {
    return "sample." + provider().name();
  }

  /** There is a sample, and the reader claims each. */
  @Test
  @Order(Stage.PRESENCE)
  public void claimsItsSamples() {
    require(!samples().isEmpty(), () -> "samples() is empty");
    for (String text : samples().keySet()) {
      require(
          provider().claims(fileName(), text),
          () -> "it does not claim " + fileName() + " with\n" + text);
    }
  }

  /** Each sample has the points that it should. */
  @Test
  @Order(Stage.FIRST_CALL)
  public void readsItsSamples() {
    samples()
        .forEach(
            (text, expected) -> requireEqual(() -> "the count of\n" + text, count(text), expected));
  }

  /** It leaves the formats of the library alone. */
  @Test
  @Order(Stage.CALLS)
  public void claimsNoOtherFormat() {
    FOREIGN.forEach(
        (name, text) ->
            require(
                !provider().claims(name, text), () -> "it claims '" + name + "' with\n" + text));
  }

  /** A line that means nothing is refused, wherever it stands. */
  @Test
  @Order(Stage.CALLS)
  public void skipsNothing() {
    for (String sample : samples().keySet()) {
      List<String> lines = sample.lines().map(line -> line + "\n").toList();
      for (int place = 0; place <= lines.size(); place++) {
        String text =
            String.join("", lines.subList(0, place))
                + JUNK
                + String.join("", lines.subList(place, lines.size()));
        require(refuses(text), () -> "it skips a line of\n" + text);
      }
    }
  }

  /** A damaged sample is read, or refused in one line that begins with the place. */
  @Test
  @Order(Stage.RARE_CALLS)
  public void refusesWithThePlace() {
    for (String sample : samples().keySet()) {
      for (int place = 0; place < sample.length(); place++) {
        String start = sample.substring(0, place);
        refuses(start);
        for (String wrong : DAMAGE) {
          refuses(start + wrong + sample.substring(place + 1));
        }
      }
    }
  }

  /** One instance gives the same results from many threads at once as it does alone. */
  @Test
  @Order(Stage.VARIANTS)
  public void isThreadSafe() {
    Threads.requireSameAsAlone(
        samples().keySet().stream().<Supplier<?>>map(text -> () -> count(text)).toList());
  }

  private Rational count(String text) {
    Contents contents = provider().read(text);
    return Library.PIPELINE.sum(contents.set(), contents.weight().orElse(Weight.ONE)).at(1);
  }

  private boolean refuses(String text) {
    try {
      provider().read(text);
      return false;
    } catch (InvalidInputException | LimitExceededException refusal) {
      require(
          String.valueOf(refusal.getMessage()).matches("line \\d+: .+"),
          () ->
              "the message '"
                  + refusal.getMessage()
                  + "' is not one line that begins like 'line 3: ', for\n"
                  + text);
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(
          "it threw " + e + " instead of InvalidInputException, for\n" + text, e);
    }
  }
}
