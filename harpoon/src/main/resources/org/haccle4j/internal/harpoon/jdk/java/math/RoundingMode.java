package java.math;

public enum RoundingMode {
  UP,
  DOWN,
  CEILING,
  FLOOR,
  HALF_UP,
  HALF_DOWN,
  HALF_EVEN,
  UNNECESSARY;

  public static RoundingMode valueOf(int mode) {
    return switch (mode) {
      case 0 -> UP;
      case 1 -> DOWN;
      case 2 -> CEILING;
      case 3 -> FLOOR;
      case 4 -> HALF_UP;
      case 5 -> HALF_DOWN;
      case 6 -> HALF_EVEN;
      case 7 -> UNNECESSARY;
      default -> throw new IllegalArgumentException();
    };
  }
}
