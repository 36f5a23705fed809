package org.example.plugins;

import dev.ehrhart.spi.ConeCounter;
import dev.ehrhart.tck.ConeCounterVerification;

class SegmentConesTest extends ConeCounterVerification {
  @Override
  protected ConeCounter create() {
    return new SegmentCones();
  }
}
