import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
public final class ThreePlayers implements RunObserver {
  private static final int SIDE = ${side};
  private static final int PAIRS = ${pairs};

  @EntryPoint
  @Reveal
  static int[][] multiply(
      @Sec("alice") @Length({SIDE, SIDE}) int[][] left,
      @Sec("bob") @Length({SIDE, SIDE}) int[][] right) {
    int[][] product = new int[SIDE][SIDE];
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        for (int k = 0; k < SIDE; k++) {
          product[row][column] += left[row][k] * right[k][column];
        }
      }
    }
    return product;
  }

  @EntryPoint
  @Reveal
  static int countLess(
      @Sec("alice") @Length(PAIRS) int[] left, @Sec("bob") @Length(PAIRS) int[] right) {
    int count = 0;
    for (int i = 0; i < PAIRS; i++) {
      if (left[i] < right[i]) {
        count++;
      }
    }
    return count;
  }

  public static void main(String[] arguments) throws IOException {
    String name = arguments[0];
    boolean multiplies = arguments[1].equals("product");
    try (Session session =
        Session.builder(Peers.read(Path.of("peers.json")))
            .identity(Identity.read(Path.of(name + ".key")))
            .protocol("rep3")
            .timeout(Duration.ofMinutes(5))
            .observer(new ThreePlayers())
            .connect()) {
      for (int run = Integer.parseInt(arguments[2]); run > 0; run--) {
        play(session, name, multiplies);
      }
    }
  }

  private static void play(Session session, String name, boolean multiplies) throws IOException {
    if (name.equals("helper-1") && multiplies) {
      ThreePlayersMpc.helpMultiply(session);
    } else if (name.equals("helper-1")) {
      ThreePlayersMpc.helpCountLess(session);
    } else if (multiplies) {
      int[][] own = read(name, SIDE, SIDE);
      write(
          name,
          name.equals("alice")
              ? ThreePlayersMpc.multiplyAsAlice(session, own)
              : ThreePlayersMpc.multiplyAsBob(session, own));
    } else {
      int[] own = read(name, 1, PAIRS)[0];
      int count =
          name.equals("alice")
              ? ThreePlayersMpc.countLessAsAlice(session, own)
              : ThreePlayersMpc.countLessAsBob(session, own);
      write(name, new int[][] {{count}});
    }
  }

  @Override
  public void finished(String party, Traffic traffic) {
    System.out.println("sent " + traffic.bytesSent());
  }

  private static int[][] read(String name, int rows, int columns) throws IOException {
    try (FileChannel file = FileChannel.open(Path.of(name + ".in"))) {
      IntBuffer ints = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size()).asIntBuffer();
      int[][] matrix = new int[rows][columns];
      for (int[] row : matrix) {
        ints.get(row);
      }
      return matrix;
    }
  }

  private static void write(String name, int[][] matrix) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(matrix.length * matrix[0].length * Integer.BYTES);
    IntBuffer ints = bytes.asIntBuffer();
    for (int[] row : matrix) {
      ints.put(row);
    }
    Files.write(Path.of(name + ".out"), bytes.array());
  }
}
