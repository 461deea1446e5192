package java.io;

/** Only {@link StringWriter} extends it. */
public abstract class Writer implements Appendable, Closeable, Flushable {
  protected Writer() {}
}
