package java.math;

import java.util.Objects;

public final class MathContext {
  public static final MathContext UNLIMITED = new MathContext(0, RoundingMode.HALF_UP);
  public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  private final int precision;
  private final RoundingMode mode;

  public MathContext(int precision) {
    this(precision, RoundingMode.HALF_UP);
  }

  public MathContext(int precision, RoundingMode mode) {
    if (precision < 0) {
      throw new IllegalArgumentException();
    }
    this.precision = Math.max(precision, 0);
    this.mode = Objects.requireNonNull(mode);
  }

  public int getPrecision() {
    return precision;
  }

  public RoundingMode getRoundingMode() {
    return mode;
  }

  public boolean equals(Object other) {
    return other instanceof MathContext that && precision == that.precision && mode == that.mode;
  }
}
