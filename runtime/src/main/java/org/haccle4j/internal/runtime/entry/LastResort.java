package org.haccle4j.internal.runtime.entry;

import org.haccle4j.internal.runtime.engine.Room;
import org.haccle4j.runtime.EngineException;

/** No {@code OutOfMemoryError} of ours reaches the application. */
public final class LastResort {
  /** What a public method does. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private LastResort() {}

  /** What the work held is garbage by the time that this throws. */
  public static <T, E extends Exception> T guard(String entry, Work<T, E> work) throws E {
    try {
      return work.run();
    } catch (OutOfMemoryError full) {
      throw failure(entry, full);
    }
  }

  public static EngineException failure(String entry, OutOfMemoryError full) {
    return new EngineException(Room.exhausted(entry, full), full);
  }
}
