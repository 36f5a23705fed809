package dev.ehrhart.plot;

import dev.ehrhart.Ehrhart;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Points;

/** Inputs that several tests share. */
final class Samples {
  static final String TETRAHEDRON = "0 0 0; 1 1 0; 1 0 1; 0 1 1";
  static final String LONG_PERIOD = "-1/1009 -3/1013; 1000/1019 -1/7; 1/5 1030/1021";
  static final String HOSTILE =
      "</title></script><script>alert(1)</script><!--<img src=x onerror=alert(2)>]]>&amp;\"'"
          + " {{data}} $1 \\ é😀";

  private Samples() {}

  static EhrhartFunction function(String points) {
    return Ehrhart.create().of(points.isEmpty() ? Points.empty(2) : Points.parse(points));
  }
}
