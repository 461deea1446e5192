package java.util.concurrent.atomic;

import haccle.Identity;
import java.io.Serializable;

/** There is one thread, so this is a variable that a lambda can change. */
public class AtomicReference<V> implements Serializable {
  private V value;

  public AtomicReference() {}

  public AtomicReference(V value) {
    this.value = value;
  }

  public final V get() {
    return value;
  }

  public final void set(V next) {
    value = next;
  }

  public final V getAndSet(V next) {
    V old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(V expected, V next) {
    boolean isExpected = Identity.same(value, expected);
    if (isExpected) {
      value = next;
    }
    return isExpected;
  }
}
