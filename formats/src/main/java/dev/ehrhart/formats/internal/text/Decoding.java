package dev.ehrhart.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ehrhart.api.InvalidInputException;
import java.nio.charset.Charset;

/** Turns bytes into text: by the byte-order mark, else by the pattern of zero bytes, else UTF-8. */
public final class Decoding {

  /** Unicode's replacement character, which a decoder puts for bytes that it cannot read. */
  static final char UNDECODABLE = 0xFFFD;

  /** The bytes that are searched for zeros. A few lines show the pattern. */
  private static final int SAMPLE = 4096;

  // The first bytes of files that are no text. An .xlsx is a ZIP archive, and an .xls is OLE.
  private static final int[] ZIP = {'P', 'K', 3, 4};
  private static final int[] OLE = {0xD0, 0xCF, 0x11, 0xE0};
  private static final int[] GZIP = {0x1F, 0x8B};

  // The byte-order mark in each encoding.
  private static final int[] MARK_8 = {0xEF, 0xBB, 0xBF};
  private static final int[] MARK_16LE = {0xFF, 0xFE};
  private static final int[] MARK_16BE = {0xFE, 0xFF};
  private static final int[] MARK_32LE = {0xFF, 0xFE, 0, 0};
  private static final int[] MARK_32BE = {0, 0, 0xFE, 0xFF};

  private Decoding() {}

  public static Source decode(byte[] bytes, String fileName) {
    InputLimits.checkSize(bytes.length);
    if (startsWith(bytes, ZIP) || startsWith(bytes, OLE)) {
      throw new InvalidInputException("this is a workbook or an archive, not text; save it as CSV");
    }
    if (startsWith(bytes, GZIP)) {
      throw new InvalidInputException("this is compressed with gzip; decompress it first");
    }
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(UTF_8) && text.indexOf(UNDECODABLE) >= 0) {
      return Source.file(legacy(bytes), fileName, "a legacy code page, taken as windows-1252");
    }
    return Source.file(text, fileName, charset.name());
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, MARK_32LE)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, MARK_32BE)) {
      return Charset.forName("UTF-32BE");
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // In UTF-16 every other byte of a plain letter is zero. Half of the letters are proof enough.
    if (startsWith(bytes, MARK_16LE) || zeros[1] - zeros[0] > length / 4) {
      return UTF_16LE;
    }
    return startsWith(bytes, MARK_16BE) || zeros[0] - zeros[1] > length / 4 ? UTF_16BE : UTF_8;
  }

  /**
   * Code pages agree on digits and signs, so the wrong one can only garble comments and titles.
   * Each line is decoded alone, so that one stray byte does not spoil a file that is UTF-8.
   */
  private static String legacy(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    int start = startsWith(bytes, MARK_8) ? MARK_8.length : 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
        String line = new String(bytes, start, end - start, UTF_8);
        boolean decoded = line.indexOf(UNDECODABLE) < 0;
        text.append(decoded ? line : withoutHalves(new String(bytes, start, end - start, western)));
        start = end;
      }
    }
    return text.toString();
  }

  /** Half of a Japanese or Chinese letter can look like a quote or a backslash. */
  private static String withoutHalves(String line) {
    return line.replaceAll("[“”„](?=[^ -?])|(?<=[^ -~])[“”„\\\\]", String.valueOf(UNDECODABLE));
  }

  private static boolean startsWith(byte[] bytes, int[] prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
