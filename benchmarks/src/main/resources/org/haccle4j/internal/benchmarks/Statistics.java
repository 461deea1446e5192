import org.haccle4j.annotations.*;

/** Two holders have one column each of the same people. */
public final class Statistics {
  public record Summary(long products, int above, int widestGap, double meanIncome) {}

  @EntryPoint(parties = {${others}})
  @Reveal
  public static Summary of(
      @Sec("tax") @IntWidth(24) @Length(${size}) int[] income,
      @Sec("health") @IntWidth(24) @Length(${size}) int[] cost,
      int limit) {
    long products = 0;
    long total = 0;
    int above = 0;
    int widestGap = 0;
    for (int i = 0; i < income.length; i++) {
      products += (long) income[i] * cost[i];
      total += income[i];
      if (cost[i] > limit && income[i] < cost[i]) above++;
      widestGap = Math.max(widestGap, Math.abs(income[i] - cost[i]));
    }
    return new Summary(products, above, widestGap, (double) total / income.length);
  }
}
