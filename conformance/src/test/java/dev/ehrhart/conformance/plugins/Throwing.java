package dev.ehrhart.conformance.plugins;

import dev.ehrhart.api.Rational;
import dev.ehrhart.api.Simplex;
import dev.ehrhart.api.StepFunction;
import dev.ehrhart.spi.DeterminedSetCounter;

/** A counter that throws when it counts, and others that throw or clash before that. */
public class Throwing implements DeterminedSetCounter {
  @Override
  public String name() {
    return "throwing";
  }

  @Override
  public StepFunction count(Simplex simplex, Rational period) {
    throw new IllegalStateException("no count today");
  }

  /** Throws in its constructor. */
  public static final class OnConstruction extends Throwing {
    public OnConstruction() {
      throw new IllegalStateException("no licence file");
    }
  }

  /** Throws in its static initialiser. */
  public static final class OnInitialisation extends Throwing {
    static {
      System.loadLibrary("no-such-library");
    }
  }

  /** Throws an error when it is asked for its name. */
  public static final class OnNaming extends Throwing {
    @Override
    public String name() {
      throw new AssertionError("not named yet");
    }
  }

  /** Takes the name of a shipped backend. */
  public static final class Namesake extends Throwing {
    @Override
    public String name() {
      return "lp";
    }
  }
}
