package org.example.plugins;

import dev.ehrhart.api.Constraint;
import dev.ehrhart.api.Constraints;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.Point;
import dev.ehrhart.api.PolyhedralSet;
import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.Contents;
import dev.ehrhart.spi.FormatReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the value of one coin a line. At t, the points are the ways to pay the amount t. */
public final class CoinsReader implements FormatReader {
  @Override
  public String name() {
    return "coins";
  }

  @Override
  public boolean claims(String fileName, String text) {
    return fileName.endsWith(".coins");
  }

  @Override
  public Contents read(String text) {
    List<Rational> coins = new ArrayList<>();
    for (String line : text.stripTrailing().split("\n", -1)) {
      if (!line.strip().matches("[1-9][0-9]{0,99}")) {
        throw new InvalidInputException(
            "line " + (coins.size() + 1) + ": a coin is a positive whole number");
      }
      coins.add(Rational.parse(line.strip()));
    }
    List<Constraint> rows = new ArrayList<>();
    rows.add(Constraint.equalTo(Point.of(coins), Rational.ONE));
    for (int i = 0; i < coins.size(); i++) {
      Point number = Point.sparse(coins.size(), Map.of(i, Rational.ONE));
      rows.add(Constraint.atLeast(number, Rational.ZERO));
    }
    return Contents.of(PolyhedralSet.of(Constraints.of(coins.size(), rows)));
  }
}
