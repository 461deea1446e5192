package org.haccle4j.internal.runtime.entry;

import org.haccle4j.internal.runtime.engine.Room;
import org.haccle4j.runtime.EngineException;
import org.jspecify.annotations.Nullable;

/** No {@code OutOfMemoryError} of ours reaches the application. */
public final class LastResort {
  /** What a public method does. */
  public interface Work<T extends @Nullable Object, E extends Exception> {
    T run() throws E;
  }

  private LastResort() {}

  /** What the work held is garbage by the time that this throws. */
  public static <T extends @Nullable Object, E extends Exception> T guard(
      String entry, Work<T, E> work) throws E {
    try {
      return work.run();
    } catch (OutOfMemoryError full) {
      throw new EngineException(Room.exhausted(entry, full), full);
    }
  }
}
