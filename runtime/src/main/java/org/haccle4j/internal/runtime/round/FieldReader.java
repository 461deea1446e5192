package org.haccle4j.internal.runtime.round;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.haccle4j.internal.runtime.keys.Addresses;
import org.haccle4j.runtime.RoundException;

/** Reads what {@link FieldWriter} writes. No count makes it allocate more than it was given. */
final class FieldReader {
  final int version;
  private final ByteBuffer in;
  private final Format format;

  FieldReader(byte[] bytes, Format format) {
    this.in = ByteBuffer.wrap(bytes);
    this.format = format;
    if (!format.starts(bytes)) {
      throw new RoundException("This is no " + format.noun + ".");
    }
    in.position(format.magic().length);
    version = integer();
    if (version < Format.FIRST_VERSION || version > format.newest) {
      throw new RoundException(
          "This %s has format version %d, and this haccle4j reads up to version %d."
              .formatted(format.noun, version, format.newest));
    }
  }

  static long[] longs(byte[] bytes) {
    long[] values = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(values);
    return values;
  }

  byte[] raw(int length) {
    if (length > in.remaining()) {
      throw corrupt();
    }
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }

  /** Never negative. */
  int integer() {
    int value = ByteBuffer.wrap(raw(Integer.BYTES)).getInt();
    if (value < 0) {
      throw corrupt();
    }
    return value;
  }

  long oneLong() {
    return longs(raw(Long.BYTES))[0];
  }

  byte[] block() {
    return raw(integer());
  }

  /** Safe to print, whoever wrote it. */
  String name() {
    String name = new String(block(), UTF_8);
    if (!Addresses.isRealName(name)) {
      throw corrupt();
    }
    return name;
  }

  Digest digest() {
    return Digest.from(raw(Digest.BYTES));
  }

  <T> List<T> list(Function<FieldReader, T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return items;
  }

  byte[] readSoFar() {
    return Arrays.copyOf(in.array(), in.position());
  }

  void end() {
    if (in.hasRemaining()) {
      throw corrupt();
    }
  }

  RoundException corrupt() {
    return new RoundException("This " + format.noun + " is corrupt or cut short.");
  }
}
