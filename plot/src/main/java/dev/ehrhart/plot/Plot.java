package dev.ehrhart.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ehrhart.api.BackendUnavailableException;
import dev.ehrhart.api.EhrhartFunction;
import dev.ehrhart.api.Interval;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import dev.ehrhart.api.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A picture of an Ehrhart function. Instances are immutable, and compute nothing until they are
 * rendered.
 *
 * <pre>{@code
 * Plot.of(function).withTitle("Tetrahedron").write(Path.of("tetrahedron.svg"));
 * }</pre>
 */
public final class Plot {
  /** What a picture can show. More may be added. */
  public enum Part {
    /** L(t) over a range, with the volume term. */
    STAIRCASE,
    /** The coefficient functions c_k over a period. */
    COEFFICIENTS,
    /** The step function #D(ℓ), or #D̄(ℓ) for the interior. */
    LEVELS
  }

  /** A kind of file. More may be added. */
  public enum Format {
    /** A vector picture. */
    SVG,
    /** The same picture in pixels. It needs a system font. */
    PNG,
    /** An interactive page in one file, which works offline. */
    HTML;

    /**
     * Returns the format that a file's extension names.
     *
     * @throws InvalidInputException if it names none
     */
    public static Format of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      for (Format format : values()) {
        if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
          return format;
        }
      }
      if (name.endsWith(".htm")) {
        return HTML;
      }
      throw new InvalidInputException(file + ": a picture's name must end in .svg, .png or .html");
    }
  }

  private final EhrhartFunction function;
  private final String title;
  private final Set<Part> parts;
  private final @Nullable Interval range;
  private final @Nullable Integer coefficient;

  private Plot(
      EhrhartFunction function,
      String title,
      Set<Part> parts,
      @Nullable Interval range,
      @Nullable Integer coefficient) {
    this.function = Objects.requireNonNull(function);
    this.title = Objects.requireNonNull(title);
    this.parts = parts;
    this.range = range;
    this.coefficient = coefficient;
  }

  /**
   * Returns the picture of every part. If the period has too many pieces to list, that is the
   * staircase alone, with a note.
   */
  public static Plot of(EhrhartFunction function) {
    return new Plot(function, "Ehrhart function", Set.of(), null, null);
  }

  /** Sets the heading. Any text is safe: it is never read as markup. */
  public Plot withTitle(String title) {
    return new Plot(function, title, parts, range, coefficient);
  }

  /** Picks a part. Once any are picked, only those are drawn. */
  public Plot withPart(Part part) {
    Set<Part> more = new HashSet<>(parts);
    more.add(part);
    return new Plot(function, title, Set.copyOf(more), range, coefficient);
  }

  /**
   * Picks {@link Part#COEFFICIENTS}, and of those only c_k.
   *
   * @throws InvalidInputException if k is negative
   */
  public Plot withCoefficient(int k) {
    if (k < 0) {
      throw new InvalidInputException("there is no coefficient c_" + k + ": the index starts at 0");
    }
    return new Plot(function, title, parts, range, k).withPart(Part.COEFFICIENTS);
  }

  /**
   * Sets the range of t for the staircase and the slider. By default it runs from 0 until tP holds
   * a few dozen points.
   *
   * @throws InvalidInputException unless from &lt; to
   */
  public Plot withRange(Interval window) {
    Rational from = window.from();
    Rational to = window.to();
    if (from.compareTo(to) >= 0) {
      throw new InvalidInputException(
          "cannot plot the range " + from + ".." + to + ": its start must be below its end");
    }
    return new Plot(function, title, parts, Interval.closed(from, to), coefficient);
  }

  /**
   * Returns the contents of a file. SVG and HTML are in UTF-8.
   *
   * @throws LimitExceededException if a part that was picked is beyond the function's limits
   * @throws BackendUnavailableException for PNG, if this Java runtime cannot draw text
   */
  public byte[] render(Format format) {
    Figure figure = new Figure(function, title, parts, range, coefficient);
    return switch (format) {
      case SVG -> Svg.of(figure).getBytes(UTF_8);
      case PNG -> rasterize(Svg.of(figure).getBytes(UTF_8));
      case HTML -> Page.of(figure).getBytes(UTF_8);
    };
  }

  /** Writes the format that the extension names. The file is not touched if rendering fails. */
  public void write(Path file) throws IOException {
    Files.write(file, render(Format.of(file)));
  }

  private static byte[] rasterize(byte[] svg) {
    try {
      return Png.of(svg);
    } catch (LinkageError e) {
      throw new BackendUnavailableException(
          "cannot draw PNG: this Java runtime lacks java.desktop or its native libraries ("
              + e
              + "); SVG and HTML need neither");
    }
  }
}
