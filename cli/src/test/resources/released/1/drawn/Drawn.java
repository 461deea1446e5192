import org.haccle4j.annotations.*;

public class Drawn {
  @EntryPoint(parties = "office")
  @Reveal("office")
  public static long[] noisy(
      @Sec(each = "firm") int[] values, @SecRandom @Length(3) long[] noise) {
    long sum = 0;
    for (int value : values) sum += value;
    return new long[] {sum, noise[0], noise[1], noise[2]};
  }
}
