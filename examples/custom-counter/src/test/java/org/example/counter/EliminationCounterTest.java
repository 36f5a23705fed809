package org.example.counter;

import dev.ehrhart.spi.DeterminedSetCounter;
import dev.ehrhart.tck.DeterminedSetCounterVerification;

class EliminationCounterTest extends DeterminedSetCounterVerification {
  @Override
  protected DeterminedSetCounter create() {
    return new EliminationCounter();
  }
}
