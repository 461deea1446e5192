import java.util.HashSet;
import java.util.Set;
import org.haccle4j.annotations.*;

/** How many of bob's orders came from alice's members, and for how much. */
public final class Overlap {
  public record Order(long buyer, int cents) {}

  public record Sales(int orders, long cents) {}

  @EntryPoint
  @Reveal
  public static Sales toMembers(@Sec("alice") long[] members, @Sec("bob") Order[] orders) {
    Set<Long> known = new HashSet<>();
    for (long member : members) {
      known.add(member);
    }
    int count = 0;
    long cents = 0;
    for (Order order : orders) {
      if (known.contains(order.buyer())) {
        count++;
        cents += order.cents();
      }
    }
    return new Sales(count, cents);
  }
}
