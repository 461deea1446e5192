import java.util.HashMap;
import java.util.Map;
import org.haccle4j.annotations.*;

/** Each of three banks learns which of its loans are to a customer who owes too much in all. */
public final class Exposure {
  public record Loan(long customer, long cents) {}

  @EntryPoint
  @Reveal(each = "bank")
  public static boolean[][] overLimit(
      @Sec(each = "bank") @Length({3, ${size}}) Loan[][] books, long limit) {
    Map<Long, Long> owed = new HashMap<>();
    for (Loan[] book : books) {
      for (Loan loan : book) {
        owed.merge(loan.customer(), loan.cents(), Long::sum);
      }
    }
    boolean[][] flags = new boolean[books.length][];
    for (int bank = 0; bank < books.length; bank++) {
      flags[bank] = new boolean[books[bank].length];
      for (int i = 0; i < flags[bank].length; i++) {
        flags[bank][i] = owed.get(books[bank][i].customer()) > limit;
      }
    }
    return flags;
  }
}
