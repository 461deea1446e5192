import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Length;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;
import org.haccle4j.runtime.Traffic;

/** One player on rep3: NAME WORK RUNS. A party reads NAME.in, and writes NAME.out. */
public final class TablePlayers implements RunObserver {
  private static final int ROWS = ${size};

  @EntryPoint
  @Reveal
  static int join(
      @Sec("alice") @Length(ROWS) int[] keys,
      @Sec("alice") @Length(ROWS) int[] amounts,
      @Sec("bob") @Length(ROWS) int[] asked) {
    Map<Integer, Integer> amountOf = new HashMap<>();
    for (int i = 0; i < ROWS; i++) {
      amountOf.put(keys[i], amounts[i]);
    }
    int sum = 0;
    for (int key : asked) {
      sum += amountOf.getOrDefault(key, 0);
    }
    return sum;
  }

  @EntryPoint
  @Reveal
  static int[] sort(@Sec("alice") @Length(ROWS) int[] left, @Sec("bob") @Length(ROWS) int[] right) {
    int[] keys = new int[ROWS];
    for (int i = 0; i < ROWS; i++) {
      keys[i] = left[i] + right[i];
    }
    Arrays.sort(keys);
    return keys;
  }

  public static void main(String[] arguments) throws IOException {
    String name = arguments[0];
    try (Session session =
        Session.builder(Peers.read(Path.of("peers.json")))
            .identity(Identity.read(Path.of(name + ".key")))
            .protocol("rep3")
            .timeout(Duration.ofMinutes(5))
            .observer(new TablePlayers())
            .connect()) {
      for (int run = Integer.parseInt(arguments[2]); run > 0; run--) {
        play(session, name, arguments[1].equals("join"));
      }
    }
  }

  private static void play(Session session, String name, boolean joins) throws IOException {
    if (name.equals("helper-1")) {
      if (joins) {
        TablePlayersMpc.helpJoin(session);
      } else {
        TablePlayersMpc.helpSort(session);
      }
      return;
    }
    IntBuffer own = ByteBuffer.wrap(Files.readAllBytes(Path.of(name + ".in"))).asIntBuffer();
    boolean isAlice = name.equals("alice");
    if (joins) {
      write(
          name,
          isAlice
              ? TablePlayersMpc.joinAsAlice(session, column(own), column(own))
              : TablePlayersMpc.joinAsBob(session, column(own)));
    } else {
      write(
          name,
          isAlice
              ? TablePlayersMpc.sortAsAlice(session, column(own))
              : TablePlayersMpc.sortAsBob(session, column(own)));
    }
  }

  @Override
  public void finished(String party, Traffic traffic) {
    System.out.println("sent " + traffic.bytesSent());
  }

  private static int[] column(IntBuffer ints) {
    int[] column = new int[ROWS];
    ints.get(column);
    return column;
  }

  private static void write(String name, int... ints) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(ints.length * Integer.BYTES);
    bytes.asIntBuffer().put(ints);
    Files.write(Path.of(name + ".out"), bytes.array());
  }
}
