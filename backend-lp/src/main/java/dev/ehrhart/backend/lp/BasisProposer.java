package dev.ehrhart.backend.lp;

import java.util.Optional;

/** Proposes optimal bases. Nothing that it says is trusted: a wrong basis only costs pivots. */
interface BasisProposer {
  /** Says which solver this is, and why it is the one in use. */
  String description();

  /** Prepares to solve one program for many right-hand sides, on the calling thread. */
  Model model(Program program);

  /** Returns the solver that proposes nothing, so that exact pivots do all the work. */
  static BasisProposer none(String reason) {
    return new BasisProposer() {
      @Override
      public String description() {
        return "exact pivots alone, because " + reason;
      }

      @Override
      public Model model(Program program) {
        return rightSide -> Optional.empty();
      }
    };
  }
}
