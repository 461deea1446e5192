package java.nio;

import java.util.Arrays;
import java.util.Objects;

/** A buffer over the whole of one array. It has no mark and no views. */
public abstract class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
  /** Not final, which tells the stager that a buffer in a static field can change. */
  private byte[] bytes;

  private boolean isBigEndian = true;

  private ByteBuffer(byte[] bytes) {
    super(bytes.length);
    this.bytes = bytes;
  }

  public static ByteBuffer allocate(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException();
    }
    return new OnHeap(new byte[capacity]);
  }

  public static ByteBuffer wrap(byte[] bytes) {
    return new OnHeap(bytes);
  }

  public static ByteBuffer wrap(byte[] bytes, int from, int count) {
    Objects.checkFromIndexSize(from, count, bytes.length);
    return wrap(bytes).between(from, from + count);
  }

  public final byte[] array() {
    return bytes;
  }

  public final ByteOrder order() {
    return isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  public final ByteBuffer order(ByteOrder order) {
    isBigEndian = order == ByteOrder.BIG_ENDIAN;
    return this;
  }

  public ByteBuffer position(int next) {
    if (next < 0 || next > limit) {
      throw new IllegalArgumentException();
    }
    return between(next, limit);
  }

  public ByteBuffer limit(int next) {
    if (next < 0 || next > capacity) {
      throw new IllegalArgumentException();
    }
    return between(Math.min(position, next), next);
  }

  public ByteBuffer clear() {
    return between(0, capacity);
  }

  public ByteBuffer flip() {
    return between(0, position);
  }

  public ByteBuffer rewind() {
    return between(0, limit);
  }

  public ByteBuffer get(byte[] target) {
    return get(target, 0, target.length);
  }

  public ByteBuffer get(byte[] target, int to, int count) {
    Objects.checkFromIndexSize(to, count, target.length);
    System.arraycopy(bytes, toRead(count), target, to, count);
    return this;
  }

  public final ByteBuffer put(byte[] source) {
    return put(source, 0, source.length);
  }

  public ByteBuffer put(byte[] source, int from, int count) {
    Objects.checkFromIndexSize(from, count, source.length);
    System.arraycopy(source, from, bytes, toWrite(count), count);
    return this;
  }

  public byte get() {
    return (byte) read(toRead(1), 1);
  }

  public byte get(int index) {
    return (byte) read(checked(index, 1), 1);
  }

  public ByteBuffer put(byte value) {
    return write(toWrite(1), 1, value);
  }

  public ByteBuffer put(int index, byte value) {
    return write(checked(index, 1), 1, value);
  }

  public char getChar() {
    return (char) read(toRead(2), 2);
  }

  public char getChar(int index) {
    return (char) read(checked(index, 2), 2);
  }

  public ByteBuffer putChar(char value) {
    return write(toWrite(2), 2, value);
  }

  public ByteBuffer putChar(int index, char value) {
    return write(checked(index, 2), 2, value);
  }

  public short getShort() {
    return (short) read(toRead(2), 2);
  }

  public short getShort(int index) {
    return (short) read(checked(index, 2), 2);
  }

  public ByteBuffer putShort(short value) {
    return write(toWrite(2), 2, value);
  }

  public ByteBuffer putShort(int index, short value) {
    return write(checked(index, 2), 2, value);
  }

  public int getInt() {
    return (int) read(toRead(4), 4);
  }

  public int getInt(int index) {
    return (int) read(checked(index, 4), 4);
  }

  public ByteBuffer putInt(int value) {
    return write(toWrite(4), 4, value);
  }

  public ByteBuffer putInt(int index, int value) {
    return write(checked(index, 4), 4, value);
  }

  public long getLong() {
    return read(toRead(8), 8);
  }

  public long getLong(int index) {
    return read(checked(index, 8), 8);
  }

  public ByteBuffer putLong(long value) {
    return write(toWrite(8), 8, value);
  }

  public ByteBuffer putLong(int index, long value) {
    return write(checked(index, 8), 8, value);
  }

  public boolean equals(Object other) {
    return other instanceof ByteBuffer && compareTo((ByteBuffer) other) == 0;
  }

  public int compareTo(ByteBuffer other) {
    return Arrays.compare(unread(), other.unread());
  }

  private byte[] unread() {
    return Arrays.copyOfRange(bytes, position, limit);
  }

  private ByteBuffer between(int from, int to) {
    position = from;
    limit = to;
    return this;
  }

  private int toRead(int count) {
    if (count > remaining()) {
      throw new BufferUnderflowException();
    }
    return advance(count);
  }

  private int toWrite(int count) {
    if (count > remaining()) {
      throw new BufferOverflowException();
    }
    return advance(count);
  }

  private int advance(int count) {
    int start = position;
    position += count;
    return start;
  }

  private int checked(int index, int count) {
    return Objects.checkFromIndexSize(index, count, limit);
  }

  private long read(int start, int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (bytes[start + i] & 255L) << shift(i, count);
    }
    return value;
  }

  private ByteBuffer write(int start, int count, long value) {
    for (int i = 0; i < count; i++) {
      bytes[start + i] = (byte) (value >> shift(i, count));
    }
    return this;
  }

  private int shift(int place, int count) {
    return 8 * (isBigEndian ? count - 1 - place : place);
  }

  /** On the JVM, too, no object's class is ByteBuffer itself. */
  private static final class OnHeap extends ByteBuffer {
    OnHeap(byte[] bytes) {
      super(bytes);
    }
  }
}
