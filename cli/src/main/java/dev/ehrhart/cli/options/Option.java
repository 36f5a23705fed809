package dev.ehrhart.cli.options;

import java.util.ArrayList;
import java.util.List;

/** Every option, with its help. Each command lists those that it takes. */
public enum Option {
  INTERIOR("--interior", "", "Take only the points in the relative interior."),
  INTEGER(
      "--integer",
      "",
      "Give the classical quasi-polynomial for integer t, with its least period, or the chambers for integer parameters."),
  COEFFICIENT("--coefficient", "K", "Give only the coefficient of t^K."),
  WEIGHT(
      "--weight",
      "POLY",
      "Sum this polynomial over the points, such as 'x^2*y + 1/2', instead of counting."),
  SHIFT("--shift", "V", "Count in tP + V, for a rational vector such as 1/2,-1/3."),
  PROJECT("--project", "NAMES", "Count the distinct values of these variables, such as x,y."),
  WITH("--with", "TEXT", "Take one more polytope from TEXT, after the others."),
  NORMALIZED("--normalized", "", "Multiply by n!, for a set of dimension n."),
  RANGE("--range", "A..B", "Give only what holds for A <= t <= B, however long the period is."),
  STEP("--step", "S", "The step in a range A..B of values of t. Default: 1."),
  POINTS("--points", "", "Also list each lattice point b with its interval of levels."),
  PART("--part", "NAMES", "Draw only these, with commas between: staircase, coefficients, levels."),
  TITLE(
      "--title",
      "TEXT",
      "The heading of the picture. Default: the name of the file, or the text of -e."),
  TO(
      "--to",
      "FORMAT",
      "points, latte, latte-vrep, cdd or normaliz. Default: by the extension of -o, or points."),
  RANDOM("--random", "N", "Check N small random polytopes instead of a file."),
  LIMIT("--limit", "N", "Stop after the first N points."),
  SAMPLE("--sample", "N", "Draw N random points, with replacement."),
  DISTRIBUTION(
      "--distribution",
      "NAME",
      "Draw the sample so: uniform, the default, or hypergeometric for a table."),
  SEED("--seed", "S", "The seed of the random polytopes, or of the sample. Default: 1."),
  SKIP_ABOVE(
      "--skip-above",
      "TIME",
      "Skip what is estimated at more than TIME on one core. Default: 10s."),
  INLINE(
      "-e", "TEXT", "Take the polytope from TEXT, such as '0 0; 1 0; 0 1/2' or 'x >= 0; 2x <= 3'."),
  FROM(
      "--from",
      "FORMAT",
      "Read this format instead of detecting it: points, csv, decimal-comma, json, constraints, latte, latte-vrep, cdd, polylib, palp, normaliz, isl, smtlib, lp, mps, opb or that of a plugin."),
  PARAMETERS(
      "--parameters",
      "NAMES",
      "Take these variables, such as N,M, as parameters. Constants then do not scale."),
  FORMAT("--format", "FORMAT", "Write this format."),
  OUTPUT("-o", "FILE", "Write to FILE, which is replaced only on success."),
  ALL("--all", "", "Do not cut long lists in a terminal."),
  BACKEND(
      "--backend",
      "NAME",
      "Use only this backend: unimodular, search, lp, bruteforce or a plugin. Default: the cheapest."),
  METHOD(
      "--method",
      "NAME",
      "Use only this method: parallelepipeds, vertex-cones, feasible-bases, simplices, sweep, tree-sweep, roots-of-unity or enumeration."),
  TRIANGULATOR(
      "--triangulator",
      "NAME",
      "Count simplex by simplex, with this triangulator: placing or pulling."),
  DECOMPOSITION(
      "--decomposition", "NAME", "Count simplex by simplex: half-open, or the paper's open-faces."),
  BUILDER("--builder", "NAME", "Expand the coefficients with this builder: binomial or symmetric."),
  PLUGINS(
      "--plugins",
      "DIR",
      "Load the jars in DIR, as well as those in $" + Option.PLUGIN_VARIABLE + "."),
  THREADS("--threads", "N", "Use N threads. Default: all cores."),
  TIMEOUT("--timeout", "TIME", "Stop after TIME, such as 30 (seconds), 500ms, 10m or 2h."),
  CHECKPOINT("--checkpoint", "FILE", "Save partial sums to FILE, and resume from it."),
  CHECKPOINT_INTERVAL(
      "--checkpoint-interval", "TIME", "Save the checkpoint this often. Default: 5s."),
  MAX_PIECES(
      "--max-pieces",
      "N",
      "Refuse a result with more than N pieces or terms. Default: "
          + Option.DEFAULT_MAX_PIECES
          + "."),
  MAX_WORK(
      "--max-work", "TIME", "Refuse a job estimated at more than TIME on one core. Default: 1e6s."),
  QUIET("--quiet", "", "Write no notes and no progress bar."),
  HELP("--help", "", "Show this help."),
  VERSION("--version", "", "Show the version.");

  /** The command's default is part of its contract, so it is always handed to the library. */
  static final long DEFAULT_MAX_PIECES = 4_000_000;

  /** The environment variable that names plugin folders. */
  public static final String PLUGIN_VARIABLE = "EHRHART_PLUGINS";

  /** The options of every command that reads a polytope. */
  public static final List<Option> READING = List.of(INLINE, FROM, PARAMETERS, OUTPUT);

  /** The options of every command that counts. */
  public static final List<Option> COUNTING =
      List.of(
          PROJECT,
          BACKEND,
          METHOD,
          TRIANGULATOR,
          DECOMPOSITION,
          BUILDER,
          CHECKPOINT,
          CHECKPOINT_INTERVAL,
          MAX_PIECES,
          MAX_WORK);

  /** The options of every command. */
  public static final List<Option> GENERAL =
      List.of(PLUGINS, THREADS, TIMEOUT, QUIET, HELP, VERSION);

  public final String flag;
  public final String label;
  public final String help;

  Option(String flag, String label, String help) {
    this.flag = flag;
    this.label = label;
    this.help = help;
  }

  public boolean takesValue() {
    return !label.isEmpty();
  }

  /** Returns the flag with its other spelling, if it has one. */
  public String[] names() {
    String other =
        this == OUTPUT
            ? "--output"
            : this == HELP ? "-h" : this == QUIET ? "-q" : this == VERSION ? "-V" : "";
    return other.isEmpty() ? new String[] {flag} : new String[] {flag, other};
  }

  /** Returns a command's own options, followed by those for reading and counting. */
  public static List<Option> forCounting(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(READING);
    all.addAll(COUNTING);
    return all;
  }
}
