package dev.ehrhart.benchmarks;

/** One peer with one choice of options, on one problem. */
record Way(String peer, String options, Invocation invocation) {
  String title() {
    return title(peer, options);
  }

  static String title(String peer, String options) {
    return (peer + " " + options).strip();
  }
}
