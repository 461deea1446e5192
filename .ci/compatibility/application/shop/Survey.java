package shop;

import java.util.Arrays;
import java.util.List;
import org.haccle4j.annotations.*;

/** An open entry point that three servers compute. */
public final class Survey {
  /** Random values of several types, disclosed as they were drawn. */
  public record Draws(long wide, List<Integer> narrow, boolean coin) {}

  public record Tally(
      @Reveal("council") long total,
      @Reveal("council") Draws draws,
      @Reveal(each = "firm") boolean[] above) {}

  private Survey() {}

  @EntryPoint(parties = "council")
  public static Tally tally(
      @SecRandom long wide,
      @Sec(each = "firm") int[] turnover,
      int threshold,
      @SecRandom @Length(9) @IntWidth(11) int[] narrow,
      @SecRandom boolean coin) {
    boolean[] above = new boolean[turnover.length];
    for (int i = 0; i < above.length; i++) {
      above[i] = turnover[i] > threshold;
    }
    return new Tally(
        Arrays.stream(turnover).asLongStream().sum(),
        new Draws(wide, Arrays.stream(narrow).boxed().toList(), coin),
        above);
  }
}
