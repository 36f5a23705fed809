package dev.ehrhart.tck;

import static dev.ehrhart.tck.Kit.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.Points;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Contents;
import dev.ehrhart.spi.FormatReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The kit rejects readers that are almost right. Their format has one number a line. */
class BrokenReadersTest {
  private enum Fault {
    NONE,
    GREEDY,
    SKIPS,
    NO_PLACE,
    CRASHES,
    DROPS_THE_SIGN
  }

  @Test
  void acceptsTheReaderWithoutAFault() {
    var kit = kit(Fault.NONE);
    kit.claimsItsSamples();
    kit.readsItsSamples();
    kit.claimsNoOtherFormat();
    kit.skipsNothing();
    kit.refusesWithThePlace();
  }

  @Test
  void rejectsEachFault() {
    assertThat(failure(kit(Fault.GREEDY)::claimsNoOtherFormat)).contains("it claims");
    assertThat(failure(kit(Fault.SKIPS)::skipsNothing)).contains("stray words");
    assertThat(failure(kit(Fault.NO_PLACE)::refusesWithThePlace)).contains("'line 3: '");
    assertThat(failure(kit(Fault.CRASHES)::refusesWithThePlace)).contains("NumberFormatException");
    assertThat(failure(kit(Fault.DROPS_THE_SIGN)::readsItsSamples))
        .contains("is 2", "but should be 6");
  }

  private static FormatReaderVerification kit(Fault fault) {
    return new FormatReaderVerification() {
      @Override
      protected FormatReader create() {
        return new Broken(fault);
      }

      @Override
      protected Map<String, Rational> samples() {
        return Map.of("-2\n3\n", Rational.of(6));
      }
    };
  }

  private record Broken(Fault fault) implements FormatReader {
    @Override
    public String name() {
      return "ends";
    }

    @Override
    public boolean claims(String fileName, String text) {
      return fault == Fault.GREEDY || fileName.endsWith(".ends");
    }

    @Override
    public Contents read(String text) {
      List<Point> ends = new ArrayList<>();
      for (String line : text.lines().toList()) {
        if (line.matches("-?[0-9]+") || fault == Fault.CRASHES) {
          long end = Long.parseLong(line);
          ends.add(Point.of(fault == Fault.DROPS_THE_SIGN ? Math.abs(end) : end));
        } else if (fault != Fault.SKIPS) {
          throw new InvalidInputException(
              (fault == Fault.NO_PLACE ? "" : "line " + (ends.size() + 1) + ": ") + "no number");
        }
      }
      return Contents.of(PolyhedralSet.of(ends.isEmpty() ? Points.empty(1) : Points.of(ends)));
    }
  }
}
