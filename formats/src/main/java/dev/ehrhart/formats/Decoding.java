package dev.ehrhart.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ehrhart.api.InvalidInputException;
import java.nio.charset.Charset;

/** Turns bytes into text: by the byte-order mark, else by the pattern of zero bytes, else UTF-8. */
final class Decoding {
  static final char UNDECODABLE = 0xFFFD;
  private static final int SAMPLE = 4096;

  private Decoding() {}

  static Source decode(byte[] bytes, String fileName) {
    Limits.checkSize(bytes.length);
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException("this is a workbook or an archive, not text; save it as CSV");
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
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
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] - zeros[0] > length / 4) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || zeros[0] - zeros[1] > length / 4 ? UTF_16BE : UTF_8;
  }

  /**
   * Code pages agree on digits and signs, so the wrong one can only garble comments and titles.
   * Each line is decoded alone, so that one stray byte does not spoil a file that is UTF-8.
   */
  private static String legacy(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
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

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
