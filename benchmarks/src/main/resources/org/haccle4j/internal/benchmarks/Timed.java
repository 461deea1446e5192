import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.haccle4j.runtime.Engine;
import org.haccle4j.runtime.RunObserver;

/**
 * Calls an entry point of two arrays on yao, with both parties in this JVM. The first call finds the
 * live heap, and the second the time. It prints the ANDs, the seconds and the bytes.
 */
public final class Timed implements RunObserver {
  private static final int HEAP_SAMPLES = 10;

  private long ands;
  private long samples;
  private long liveBytes;

  @Override
  public void progress(long done, long total) {
    ands = total;
    if (done * HEAP_SAMPLES > samples * total) {
      samples++;
      System.gc();
      liveBytes =
          Math.max(liveBytes, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
  }

  public static void main(String[] arguments) {
    Random random = new Random(1);
    ${type}[][] both = new ${type}[2][${size}];
    for (${type}[] own : both) {
      for (int i = 0; i < own.length; i++) {
        own[i] = (${type}) random.nextInt(${values});
      }
    }
    Object expected = ${class}.${method}(both[0], both[1]);
    Timed observer = new Timed();
    Engine yao = Engine.named("yao");
    double seconds = 0;
    for (Engine engine : List.of(yao.observedBy(observer), yao)) {
      long start = System.nanoTime();
      if (!expected.equals(${class}Mpc.${method}(engine, both[0], both[1]))) {
        throw new AssertionError("The result is wrong.");
      }
      seconds = (System.nanoTime() - start) / 1e9;
    }
    System.out.printf(Locale.ROOT, "run %d %f %d%n", observer.ands, seconds, observer.liveBytes);
  }
}
