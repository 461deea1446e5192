package haccle;

import java.math.BigDecimal;

/** A BigDecimal at the boundary. */
public final class DecimalParts {
  public static BigDecimal of(long[] words, int precision, int scale) {
    Exact one = Intrinsics.exactOf(1);
    Exact most = Intrinsics.exactSubtract(Intrinsics.exactTimesTen(one, precision), one);
    Exact units = Intrinsics.exactMax(Intrinsics.exactMin(Intrinsics.exactOf(words), most), Intrinsics.exactSubtract(Intrinsics.exactOf(0), most));
    return new BigDecimal(Intrinsics.exactTimesTen(units, -scale), scale);
  }

  public static long[] words(BigDecimal value) {
    return Intrinsics.exactWords(Intrinsics.exactTimesTen(value.number, value.scale()));
  }

  public static int scale(BigDecimal value) {
    return value.scale();
  }
}
