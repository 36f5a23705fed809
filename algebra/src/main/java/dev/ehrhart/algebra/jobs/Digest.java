package dev.ehrhart.algebra.jobs;

import dev.ehrhart.spi.Tally;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 under construction. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Returns the digest of one text, in hexadecimal. */
  public static String of(String text) {
    return new Digest().add(text).hex();
  }

  public Digest add(byte[] bytes) {
    sha.update(bytes);
    return this;
  }

  public Digest add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  public Digest add(Tally tally) {
    for (String key : tally.keys()) {
      add(key).add(tally.get(key).toString());
    }
    return this;
  }

  /** Ends the digest. */
  public String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
