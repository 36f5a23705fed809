package dev.ehrhart.spi;

/**
 * Reads one more format of input. The library has decoded the text, and made each line end a {@code
 * \n}. Its {@link #name} is what {@code --from} takes.
 *
 * <p>Besides those of {@link Provider}, the rules are:
 *
 * <ul>
 *   <li><b>Own files only.</b> It claims a file only by an ending or a mark of its own format. It
 *       is asked before the formats of the library, and two claims on one file are refused.
 *   <li><b>Nothing is skipped.</b> Whatever it does not understand is an {@link
 *       dev.ehrhart.api.InvalidInputException} whose message, of one line, begins with the place:
 *       "line 3: ".
 * </ul>
 */
public interface FormatReader extends Provider {
  /**
   * Tells whether a file is meant to be in this format, even if it has errors. This must be quick.
   *
   * @param fileName in lower case and without folders, or empty for a stream
   */
  boolean claims(String fileName, String text);

  /** Reads a text. */
  Contents read(String text);
}
