import org.haccle4j.annotations.*;

/** Statistics over two columns that different owners hold of the same households. */
public final class Survey {
  public record Findings(long weightedRent, long totalWage, int burdened, int mostLeft) {}

  @EntryPoint
  @Reveal
  public static Findings of(
      @Sec("alice") @IntWidth(24) @Length(${size}) int[] wages,
      @Sec("bob") @IntWidth(24) @Length(${size}) int[] rents) {
    long weightedRent = 0;
    long totalWage = 0;
    int burdened = 0;
    int mostLeft = 0;
    for (int row = 0; row < wages.length; row++) {
      weightedRent += (long) wages[row] * rents[row];
      totalWage += wages[row];
      burdened += 3 * rents[row] > wages[row] ? 1 : 0;
      mostLeft = Math.max(mostLeft, wages[row] - rents[row]);
    }
    return new Findings(weightedRent, totalWage, burdened, mostLeft);
  }
}
