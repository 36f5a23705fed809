package org.example.plugins;

import dev.ehrhart.api.Rational;
import dev.ehrhart.spi.FormatReader;
import dev.ehrhart.tck.FormatReaderVerification;
import java.util.Map;

class CoinsReaderTest extends FormatReaderVerification {
  @Override
  protected FormatReader create() {
    return new CoinsReader();
  }

  @Override
  protected Map<String, Rational> samples() {
    return Map.of("1\n1\n2\n", Rational.of(2), "2\n3\n", Rational.ZERO);
  }
}
