package java.nio;

/** Only {@link ByteBuffer} extends it. */
public abstract class Buffer {
  final int capacity;
  int limit;
  int position;

  Buffer(int capacity) {
    this.capacity = capacity;
    this.limit = capacity;
  }

  public final int capacity() {
    return capacity;
  }

  public final int limit() {
    return limit;
  }

  public final int position() {
    return position;
  }

  public final int remaining() {
    return limit - position;
  }

  public final boolean hasRemaining() {
    return position < limit;
  }
}
