package io.swarmgrid.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names content by its SHA-256 hash, cut to 128 bits. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Returns the hash of a text's UTF-8 bytes, as 32 hexadecimal digits. */
  public static String of(String text) {
    Digest digest = new Digest();
    digest.sha.update(text.getBytes(UTF_8));
    return digest.finish();
  }

  /** Returns the hash of all that a file holds. */
  public static String of(Path file) throws IOException {
    Digest digest = new Digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest.sha)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return digest.finish();
  }

  /** Returns the hash of the bits of some points. */
  public static String of(double[][] points) {
    Digest digest = new Digest();
    for (double[] point : points) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * point.length);
      bytes.asDoubleBuffer().put(point);
      digest.add("", bytes.array());
    }
    return digest.finish();
  }

  /** Adds one named piece of content. */
  public Digest add(String name, byte[] content) {
    sha.update((name + "\n" + content.length + "\n").getBytes(UTF_8));
    sha.update(content);
    return this;
  }

  /** Adds one named text, in UTF-8. */
  public Digest add(String name, String text) {
    return add(name, text.getBytes(UTF_8));
  }

  /** Returns the hash of all that was added. */
  public String finish() {
    return HexFormat.of().formatHex(sha.digest(), 0, 16);
  }
}
