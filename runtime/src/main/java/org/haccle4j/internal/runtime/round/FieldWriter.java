package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.PrivateKey;
import java.util.Collection;
import java.util.function.BiConsumer;

/** Writes the fields of a round's formats: big-endian numbers, and what varies after its count. */
final class FieldWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  FieldWriter start(Format format) {
    return start(format, format.newest);
  }

  FieldWriter start(Format format, int version) {
    return raw(format.magic()).integer(version);
  }

  FieldWriter raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  FieldWriter integer(int value) {
    return raw(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  FieldWriter longs(long... values) {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Long.BYTES));
    buffer.asLongBuffer().put(values);
    return raw(buffer.array());
  }

  FieldWriter block(byte[] bytes) {
    return integer(bytes.length).raw(bytes);
  }

  FieldWriter name(String name) {
    return block(name.getBytes(UTF_8));
  }

  FieldWriter digest(Digest digest) {
    return raw(digest.bytes());
  }

  <T> FieldWriter list(Collection<T> items, BiConsumer<FieldWriter, T> writer) {
    integer(items.size());
    items.forEach(item -> writer.accept(this, item));
    return this;
  }

  /** All that is written, and then its signature. */
  byte[] signedBy(PrivateKey signer) {
    return raw(Signatures.sign(signer, bytes())).bytes();
  }

  byte[] bytes() {
    return out.toByteArray();
  }
}
