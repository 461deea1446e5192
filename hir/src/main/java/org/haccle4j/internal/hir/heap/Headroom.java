package org.haccle4j.internal.hir.heap;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Whatever grows with a program's size asks here first. A heap that really fills throws in any of
 * the application's threads, and ends a JVM that has {@code -XX:+ExitOnOutOfMemoryError}.
 */
public final class Headroom {
  /** One part in this many of the heap is left to others. */
  private static final int SPARED = 16;

  private static final Set<Reference<?>> CACHED = Collections.newSetFromMap(new WeakHashMap<>());

  /** Thrown in place of the JVM's own error, and handled wherever that is. */
  public static final class Exhausted extends OutOfMemoryError {
    private static final long serialVersionUID = 1;

    /** What the step that was refused would have taken; zero if it is not known. */
    public final long bytes;

    public Exhausted(long bytes) {
      super("The heap is nearly full.");
      this.bytes = bytes;
    }
  }

  private Headroom() {}

  /** Throws {@link Exhausted} unless the heap {@link #has} this many bytes. */
  public static void require(long bytes) {
    HeapShare.require(bytes);
    if (!has(bytes)) {
      throw new Exhausted(bytes);
    }
  }

  /** Only if there seem to be too few does this collect the garbage, and then drop the caches. */
  public static boolean has(long bytes) {
    if (bytes <= free()) {
      return true;
    }
    if (!collect()) {
      // With -XX:+DisableExplicitGC nobody can tell how much of the heap is garbage.
      return bytes <= usable();
    }
    return bytes <= free() || (bytes <= usable() && dropCaches() && collect() && bytes <= free());
  }

  /** The bytes of an empty heap that may be taken. */
  public static long usable() {
    long most = Runtime.getRuntime().maxMemory();
    return most - most / SPARED;
  }

  /** Those of the {@link #usable} bytes that neither objects nor garbage take now. */
  public static long free() {
    Runtime jvm = Runtime.getRuntime();
    return usable() - (jvm.totalMemory() - jvm.freeMemory());
  }

  /**
   * For a cache: the reference is cleared before any work is refused, and before the heap fills.
   */
  public static synchronized <T> Reference<T> cache(T value) {
    Reference<T> reference = new SoftReference<>(value);
    CACHED.add(reference);
    return reference;
  }

  private static synchronized boolean dropCaches() {
    boolean any = !CACHED.isEmpty();
    CACHED.forEach(Reference::clear);
    CACHED.clear();
    return any;
  }

  private static boolean collect() {
    Reference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    return garbage.get() == null;
  }
}
