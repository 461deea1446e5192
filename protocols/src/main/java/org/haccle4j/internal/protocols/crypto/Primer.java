package org.haccle4j.internal.protocols.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.haccle4j.internal.protocols.net.Background;

/**
 * Gets HotSpot to use the CPU's instructions for AES and for TLS's GCM early. It does so only after
 * some thousand calls, whatever their size, and until then is fifty times slower. A run makes few
 * and large calls, and would take its first 80 MB to get there; calls on one block of zeros take
 * milliseconds.
 */
public final class Primer {
  /** A smaller run is over before it would gain. */
  private static final long LEAST_ANDS = 100_000;

  /** In bursts, since the JIT compiler drops a waiting method that is no longer called. */
  private static final int BURSTS = 100;

  private static final int CALLS = 800;
  private static final int PAUSE_MILLIS = 10;
  private static final int PROBE_BYTES = 2048;

  /** For the probe: 500 MB a second, which no CPU reaches without the instructions. */
  private static final long QUICK_NANOS = 4_000;

  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final AtomicBoolean STARTED_FOR_HASH = new AtomicBoolean();

  private Primer() {}

  /**
   * Works in the background, once in a JVM for each cipher.
   *
   * @param hashes whether the run uses {@link BlockHash}, as transfers and garbling do
   */
  public static void startFor(long ands, boolean hashes) {
    if (ands >= LEAST_ANDS) {
      boolean forHash = hashes && !STARTED_FOR_HASH.getAndSet(true);
      if (!STARTED.getAndSet(true) || forHash) {
        Background.start("haccle-primer", () -> prime(forHash));
      }
    }
  }

  private static void prime(boolean forHash) {
    byte[] zeros = new byte[Blocks.BYTES];
    byte[] ignored = new byte[2 * Blocks.BYTES];
    try {
      Cipher chained = Blocks.chained();
      Blocks.startDecryption(chained, zeros);
      Cipher sealing = Cipher.getInstance("AES/GCM/NoPadding");
      sealing.init(
          Cipher.ENCRYPT_MODE,
          new SecretKeySpec(zeros, "AES"),
          new GCMParameterSpec(Blocks.BITS, zeros, 0, 12));
      // TLS passes buffers. Code that was compiled for arrays alone would not serve it.
      ByteBuffer plain = ByteBuffer.allocate(PROBE_BYTES);
      ByteBuffer sealed = ByteBuffer.allocate(PROBE_BYTES + Blocks.BYTES);
      boolean sealsSlowly = true;
      for (int burst = 0; burst < BURSTS && (sealsSlowly || forHash); burst++) {
        for (int call = 0; sealsSlowly && call < CALLS; call++) {
          sealing.update(plain.clear().limit(Blocks.BYTES), sealed.clear());
        }
        for (int call = 0; forHash && call < CALLS; call++) {
          chained.update(zeros, 0, zeros.length, ignored, 0);
        }
        Thread.sleep(PAUSE_MILLIS);
        // Going on would only get the layers above the instructions compiled, which TLS never
        // calls.
        sealsSlowly = sealsSlowly && isSlow(sealing, plain, sealed);
      }
    } catch (GeneralSecurityException
        | InterruptedException
        | RuntimeException
        | OutOfMemoryError e) {
      // The run is slower at first, and meets any real trouble by itself.
    }
  }

  /** The first call warms the cache. */
  private static boolean isSlow(Cipher sealing, ByteBuffer plain, ByteBuffer sealed)
      throws GeneralSecurityException {
    sealing.update(plain.clear(), sealed.clear());
    long start = System.nanoTime();
    sealing.update(plain.clear(), sealed.clear());
    return System.nanoTime() - start > QUICK_NANOS;
  }
}
