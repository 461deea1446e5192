import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.haccle4j.runtime.CallRefusedException;
import org.haccle4j.runtime.Caller;
import org.haccle4j.runtime.Identity;
import org.haccle4j.runtime.Peers;
import org.haccle4j.runtime.RunObserver;

/**
 * The callers: {@code good COUNT}, {@code halting NAME} or {@code stranger}. Each says "ready", and
 * then answers each line of its standard input with one.
 */
public final class ScreeningShops {
  private static final Screening.Listed[] LIST = Screening.list();
  private static final BufferedReader IN =
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "good" -> good(Integer.parseInt(arguments[1]));
      case "halting" -> halting(arguments[1]);
      default -> stranger();
    }
  }

  private static Caller.Builder as(String name, String peers) throws IOException {
    return Caller.builder(Peers.read(Path.of(peers)), "bank")
        .identity(Identity.read(Path.of(name + ".key")))
        .timeout(Duration.ofSeconds(60));
  }

  /** A line gives the first call's number and that after the last; the answer, the right results. */
  private static void good(int count) throws Exception {
    List<Caller> callers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      callers.add(as("shop-" + i, "peers.json").connect());
    }
    // The responder keeps this entry point's plan, which must be there before the first sample.
    long[] customers = Screening.customers(LIST);
    if (ScreeningMpc.overlapAsShop(callers.get(0), customers)
        != Screening.overlap(LIST, customers)) {
      throw new AssertionError("The overlap is wrong.");
    }
    ExecutorService threads = Executors.newFixedThreadPool(count);
    System.out.println("ready");
    for (String line = IN.readLine(); line != null; line = IN.readLine()) {
      AtomicInteger next = new AtomicInteger(Integer.parseInt(line.split(" ")[0]));
      int end = Integer.parseInt(line.split(" ")[1]);
      List<Callable<Integer>> work = new ArrayList<>();
      callers.forEach(caller -> work.add(() -> callUntil(caller, next, end)));
      int right = 0;
      try {
        for (Future<Integer> done : threads.invokeAll(work)) {
          right += done.get();
        }
      } catch (Exception failed) {
        threads.shutdownNow();
        throw failed;
      }
      System.out.println(right);
    }
    threads.shutdown();
  }

  private static int callUntil(Caller caller, AtomicInteger next, int end) {
    int right = 0;
    for (int number = next.getAndIncrement(); number < end; number = next.getAndIncrement()) {
      long customer = Screening.customerAt(LIST, number);
      Screening.Verdict verdict = ScreeningMpc.checkAsShop(caller, customer, number);
      right += verdict.equals(Screening.check(LIST, customer, number)) ? 1 : 0;
    }
    return right;
  }

  /** Stops for ever in the middle of a run, with its connection open. */
  private static void halting(String name) throws IOException {
    RunObserver halt =
        new RunObserver() {
          @Override
          public void progress(long done, long total) {
            if (done > total / 3 && done < total) {
              System.out.println(done * 100 / total);
              while (true) {
                LockSupport.park();
              }
            }
          }
        };
    System.out.println("ready");
    IN.readLine();
    ScreeningMpc.overlapAsShop(
        as(name, "peers.json").observer(halt).connect(), Screening.customers(LIST));
    throw new AssertionError("The run ended before it could be stopped.");
  }

  /** A line says how often to try; the answer, how often it was turned away as a stranger. */
  private static void stranger() throws IOException {
    System.out.println("ready");
    int refused = 0;
    for (int tries = Integer.parseInt(IN.readLine()); tries > 0; tries--) {
      try (Caller caller = as("stranger", "stranger.json").connect()) {
        ScreeningMpc.checkAsShop(caller, 0, 0);
      } catch (CallRefusedException e) {
        refused += e.reason() == CallRefusedException.Reason.STRANGER ? 1 : 0;
      }
    }
    System.out.println(refused);
  }
}
