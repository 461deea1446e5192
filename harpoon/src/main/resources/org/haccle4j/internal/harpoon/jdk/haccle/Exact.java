package haccle;

/**
 * The inside of a BigInteger or a BigDecimal, which only the intrinsics make and read. The fields
 * are what the flow checker knows of it. The stager keeps its limbs instead.
 */
public final class Exact {
  private final long value;
  private final int sign;
  private final int scale;
  private final boolean dividesTens;
}
