package dev.ehrhart.formats;

/** Chooses the format of an input. */
final class Detection {
  private Detection() {}

  static InputFormat detect(Source source) {
    return source.text().contains("amb_space") ? InputFormat.NORMALIZ : InputFormat.POINTS;
  }
}
