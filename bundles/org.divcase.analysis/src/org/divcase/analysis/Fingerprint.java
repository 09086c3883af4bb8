package org.divcase.analysis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.HexFormat;
import org.divcase.model.io.DataFiles;
import org.divcase.model.study.Element;
import org.eclipse.jdt.annotation.Nullable;

/** A digest of values, the same on every machine. Elements count by id, never by name. */
public final class Fingerprint {
  private static final int BYTES_KEPT = 12;

  private final MessageDigest digest = sha256();

  /** A new SHA-256 digest. */
  public static MessageDigest sha256() {
    return DataFiles.sha256();
  }

  /** Adds a number, text, enum, element, result or null, or a collection of those. */
  public Fingerprint add(@Nullable Object value) {
    if (value instanceof String text) {
      digest.update(text.getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0);
    } else if (value instanceof Collection<?> values) {
      digest.update((byte) '[');
      values.forEach(this::add);
      digest.update((byte) ']');
    } else if (value instanceof Double number) {
      digest.update(ByteBuffer.allocate(9).put((byte) 'd').putDouble(number).array());
    } else if (value instanceof Element element) {
      add(element.getId());
    } else if (value instanceof Result result) {
      add(result.annotation().getFingerprint());
    } else {
      add(String.valueOf(value));
    }
    return this;
  }

  /** Ends the digest, as 24 hexadecimal digits. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
  }
}
