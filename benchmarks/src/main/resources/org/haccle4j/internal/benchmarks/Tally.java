import org.haccle4j.annotations.*;

public class Tally {
  @EntryPoint(parties = "council")
  @Reveal("council")
  static long[] of(@Sec(each = "firm") long[] answers) {
    long sum = 0;
    for (long answer : answers) {
      sum += answer;
    }
    return new long[] {answers.length, sum};
  }
}
