package dev.ehrhart.benchmarks;

/** What one program did with one choice of options. */
record TimedRun(String program, String options, Timing timing) {}
