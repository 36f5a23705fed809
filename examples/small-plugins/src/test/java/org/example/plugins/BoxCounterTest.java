package org.example.plugins;

import dev.ehrhart.spi.SetCounter;
import dev.ehrhart.tck.SetCounterVerification;

class BoxCounterTest extends SetCounterVerification {
  @Override
  protected SetCounter create() {
    return new BoxCounter();
  }
}
