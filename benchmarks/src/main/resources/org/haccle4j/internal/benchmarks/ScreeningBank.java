import com.sun.management.UnixOperatingSystemMXBean;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.management.JMException;
import javax.management.ObjectName;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.PeerUnavailableException;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.Responder;

/** The responder. It answers each line of its standard input with one. */
public final class ScreeningBank {
  private static final Screening.Listed[] LIST = Screening.list();
  private static final AtomicInteger RIGHT = new AtomicInteger();
  private static final Semaphore LOST = new Semaphore(0);

  public static void main(String[] arguments) throws Exception {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (Responder responder =
        Responder.builder(Peers.read(Path.of("peers.json")))
            .identity(Identity.read(Path.of("bank.key")))
            .timeout(Duration.ofSeconds(10))
            .register(ScreeningMpc.respondToCheckAsBank(ScreeningBank::check))
            .register(ScreeningMpc.respondToOverlapAsBank(ScreeningBank::overlap))
            .start()) {
      System.out.println("ready");
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        System.out.println(line.equals("sample") ? sample() : awaitLost());
      }
    }
  }

  private static void check(ScreeningMpc.CheckCallToBank call) {
    int threshold = call.threshold();
    int risk = call.run(LIST).risk();
    if (risk == Screening.check(LIST, Screening.customerAt(LIST, threshold), threshold).risk()) {
      RIGHT.incrementAndGet();
    }
  }

  private static void overlap(ScreeningMpc.OverlapCallToBank call) {
    try {
      call.run(LIST);
    } catch (PeerUnavailableException lost) {
      LOST.release();
      throw lost;
    }
  }

  /** How many of the stalled and the killed caller's runs have ended. */
  private static String awaitLost() throws InterruptedException {
    int lost = 0;
    while (lost < 2 && LOST.tryAcquire(30, TimeUnit.SECONDS)) {
      lost++;
    }
    return "" + lost;
  }

  /** Right results, live bytes, threads and descriptors. */
  private static String sample() throws InterruptedException, JMException {
    // A caller has its result a moment before the handler does.
    Thread.sleep(200);
    long heap = liveBytes();
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    // The common pool's few workers come and go, and the JVM opens files of its own for a moment.
    long threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !(thread instanceof ForkJoinWorkerThread))
            .count();
    long descriptors = Long.MAX_VALUE;
    for (int look = 0; look < 5; look++) {
      Thread.sleep(10);
      descriptors = Math.min(descriptors, system.getOpenFileDescriptorCount());
    }
    return RIGHT + " " + heap + " " + threads + " " + descriptors;
  }

  /** A pool's own figure counts the garbage that a full collection chose to leave in place. */
  private static long liveBytes() throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
    String text = histogram.toString().strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
  }
}
