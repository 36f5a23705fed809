package org.example.plugins;

import dev.ehrhart.spi.VolumeCounter;
import dev.ehrhart.tck.VolumeCounterVerification;

class SegmentLengthTest extends VolumeCounterVerification {
  @Override
  protected VolumeCounter create() {
    return new SegmentLength();
  }
}
