package haccle;

import java.util.UUID;

/** A UUID at the boundary. */
public final class UuidParts {
  public static UUID of(long high, long low) {
    return new UUID(high, low);
  }

  public static long high(UUID id) {
    return id.getMostSignificantBits();
  }

  public static long low(UUID id) {
    return id.getLeastSignificantBits();
  }
}
