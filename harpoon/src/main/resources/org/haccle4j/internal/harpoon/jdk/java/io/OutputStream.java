package java.io;

/** Only {@link ByteArrayOutputStream} extends it. */
public abstract class OutputStream implements Closeable, Flushable {
  public OutputStream() {}

  public void flush() {}

  public void close() {}
}
