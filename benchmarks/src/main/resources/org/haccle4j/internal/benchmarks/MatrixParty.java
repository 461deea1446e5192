import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.haccle4j.annotations.EntryPoint;
import org.haccle4j.annotations.Length;
import org.haccle4j.annotations.Reveal;
import org.haccle4j.annotations.Sec;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RunObserver;
import org.haccle4j.runtime.Session;

/** One party of a matrix product over TLS: NAME PROTOCOL RUNS. It prints a line for each run. */
public final class MatrixParty implements RunObserver {
  private static final int SIZE = ${size};

  private long ands;

  @EntryPoint(parties = {${others}})
  @Reveal
  static int[][] multiply(
      @Sec("alice") @Length({SIZE, SIZE}) int[][] left,
      @Sec("bob") @Length({SIZE, SIZE}) int[][] right) {
    int[][] product = new int[SIZE][SIZE];
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        for (int k = 0; k < SIZE; k++) {
          product[row][column] += left[row][k] * right[k][column];
        }
      }
    }
    return product;
  }

  @Override
  public void progress(long done, long total) {
    ands = total;
  }

  private static int[][] matrix(int owner) {
    int[][] matrix = new int[SIZE][SIZE];
    for (int index = 0; index < SIZE * SIZE; index++) {
      matrix[index / SIZE][index % SIZE] = (index + 1) * 0x9E3779B1 * (2 * owner + 1);
    }
    return matrix;
  }

  public static void main(String[] arguments) throws Exception {
    int[][] left = matrix(1);
    int[][] right = matrix(2);
    int[][] expected = multiply(left, right);
    MatrixParty observer = new MatrixParty();
    try (Session session =
        Session.builder(Peers.read(Path.of("peers.json")))
            .identity(Identity.read(Path.of(arguments[0] + ".key")))
            .protocol(arguments[1])
            .timeout(Duration.ofMinutes(10))
            .observer(observer)
            .connect()) {
      for (int run = Integer.parseInt(arguments[2]); run > 0; run--) {
        long start = System.nanoTime();
        int[][] product =
            switch (session.party()) {
              case "alice" -> MatrixPartyMpc.multiplyAsAlice(session, left);
              case "bob" -> MatrixPartyMpc.multiplyAsBob(session, right);
              default -> ${third};
            };
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!Arrays.deepEquals(product, expected)) {
          throw new AssertionError("The product is wrong.");
        }
        System.out.printf(Locale.ROOT, "run %d %f%n", observer.ands, seconds);
      }
    }
  }
}
