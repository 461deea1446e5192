package org.haccle4j.internal.runtime.session;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Collection;
import org.haccle4j.internal.protocols.crypto.Blocks;
import org.jspecify.annotations.Nullable;

/** SHA-256 of a sequence of values, in which no two sequences have the same bytes. */
public final class Fingerprint {
  private final MessageDigest digest = Blocks.sha256();
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);
  private byte @Nullable [] hash;

  public Fingerprint add(long number) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putLong(number);
    return this;
  }

  public Fingerprint add(String text) {
    add(text.length());
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
    return this;
  }

  /** Of strings or boxed integers. */
  public Fingerprint addAll(Collection<?> values) {
    add(values.size());
    for (Object value : values) {
      if (value instanceof Number number) {
        add(number.longValue());
      } else {
        add((String) value);
      }
    }
    return this;
  }

  public Fingerprint addAll(int[] numbers) {
    add(numbers.length);
    drain();
    for (int start = 0; start < numbers.length; ) {
      int count = Math.min(numbers.length - start, buffer.capacity() / Integer.BYTES);
      buffer.asIntBuffer().put(numbers, start, count);
      buffer.position(count * Integer.BYTES);
      drain();
      start += count;
    }
    return this;
  }

  public synchronized byte[] hash() {
    if (hash == null) {
      drain();
      hash = digest.digest();
    }
    return hash;
  }

  private void drain() {
    digest.update(buffer.flip());
    buffer.clear();
  }
}
