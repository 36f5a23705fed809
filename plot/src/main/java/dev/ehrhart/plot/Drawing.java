package dev.ehrhart.plot;

/** A picture whose values have been computed. */
interface Drawing {
  String svg();

  String page();
}
