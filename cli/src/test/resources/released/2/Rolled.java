import org.haccle4j.annotations.*;

// Compiled with -Ahaccle.loops=rolled.
public class Rolled {
  @EntryPoint
  @Reveal
  public static int shares(@Sec("alice") @Length(6) int[] values, @Sec("bob") int parts) {
    int total = 0;
    for (int value : values) total += value / parts;
    return total;
  }

  @EntryPoint
  @Reveal
  public static int sum(@Sec("alice") int[] values) {
    int total = 0;
    for (int value : values) total += value;
    return total;
  }
}
