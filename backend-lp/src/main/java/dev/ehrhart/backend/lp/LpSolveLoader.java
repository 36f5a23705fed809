package dev.ehrhart.backend.lp;

import dev.ehrhart.api.Point;
import dev.ehrhart.api.ProviderFailedException;
import dev.ehrhart.api.Rational;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds lp_solve: first an lpsolve55j that the user has installed, then the bundled one. */
final class LpSolveLoader {
  static final String WRAPPER_CLASS = "lpsolve.LpSolve";
  static final String WRAPPER_LIBRARY = "lpsolve55j";

  private LpSolveLoader() {}

  static BasisProposer load() {
    return load(
        System.getProperty("java.library.path", ""),
        System.getProperty("os.name", ""),
        System.getProperty("os.arch", ""));
  }

  /** Returns lp_solve if it works here, and otherwise the solver that says why not. */
  static BasisProposer load(String libraryPath, String system, String architecture) {
    String passedOver = "";
    Optional<File> installed = installed(libraryPath);
    if (installed.isPresent()) {
      try {
        return tried(new Wrapper(Class.forName(WRAPPER_CLASS), installed.get().toString()));
      } catch (ClassNotFoundException | LinkageError | ProviderFailedException e) {
        passedOver = "; " + installed.get() + " did not load: " + e.getMessage();
      }
    }
    try {
      Class<?> type = BundledLibraries.wrapperClass(system, architecture);
      return tried(new Wrapper(type, "bundled" + passedOver));
    } catch (IOException | ClassNotFoundException | LinkageError | RuntimeException e) {
      String cause = e instanceof UnsupportedOperationException ? e.getMessage() : e.toString();
      return BasisProposer.none("lp_solve did not load: " + cause + passedOver);
    }
  }

  private static Optional<File> installed(String libraryPath) {
    for (String folder : libraryPath.split(File.pathSeparator, -1)) {
      File file = new File(folder, System.mapLibraryName(WRAPPER_LIBRARY));
      if (!folder.isEmpty() && file.isFile()) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Solves one program, since a library of another version fails only when a method is called. */
  private static BasisProposer tried(BasisProposer proposer) {
    try (Model model = proposer.model(new Program(List.of(Point.of(2, 2)), Point.of(1, 2)))) {
      if (model.propose(List.of(Rational.ONE)).isEmpty()) {
        throw new ProviderFailedException("it did not solve a trial program", null);
      }
    }
    return proposer;
  }
}
