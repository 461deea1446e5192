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

  /** A record makes several calls of each instruction's caller. */
  private static final int RECORDS = 160;

  private static final int SHORT_BYTES = 2 * Blocks.BYTES;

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
      Records records = new Records();
      boolean sealsSlowly = true;
      for (int burst = 0; burst < BURSTS && (sealsSlowly || forHash); burst++) {
        for (int record = 0; sealsSlowly && record < RECORDS; record++) {
          records.seal(SHORT_BYTES + record % Blocks.BYTES);
        }
        for (int call = 0; forHash && call < CALLS; call++) {
          chained.update(zeros, 0, zeros.length, ignored, 0);
        }
        Thread.sleep(PAUSE_MILLIS);
        sealsSlowly = sealsSlowly && records.areSlow();
      }
    } catch (GeneralSecurityException
        | InterruptedException
        | RuntimeException
        | OutOfMemoryError e) {
      // The run is slower at first, and meets any real trouble by itself.
    }
  }

  /**
   * Seals nothing of worth, as TLS seals its records. Code that was compiled for other calls would
   * be thrown away at TLS's first.
   */
  private static final class Records {
    private static final int HEADER_BYTES = 5;
    private static final int NONCE_BYTES = 12;
    private static final int PROBE_BYTES = 8191;

    /** For the probe: 700 MB a second, which no CPU reaches without the instructions. */
    private static final long QUICK_NANOS = 12_000;

    private final Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    private final SecretKeySpec key = new SecretKeySpec(new byte[Blocks.BYTES], "AES");
    private final ByteBuffer nonce = ByteBuffer.allocate(NONCE_BYTES);
    private final byte[] header = new byte[HEADER_BYTES];
    private final ByteBuffer record = ByteBuffer.allocate(PROBE_BYTES + Blocks.BYTES);
    private int sealed;
    private long lastNanos;

    Records() throws GeneralSecurityException {}

    void seal(int length) throws GeneralSecurityException {
      byte[] fresh = nonce.putInt(0, ++sealed).array();
      cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(Blocks.BITS, fresh));
      cipher.updateAAD(header);
      long start = System.nanoTime();
      cipher.doFinal(record.clear().duplicate().limit(length), record);
      lastNanos = System.nanoTime() - start;
    }

    /** The first record warms the cache. */
    boolean areSlow() throws GeneralSecurityException {
      seal(PROBE_BYTES);
      seal(PROBE_BYTES);
      return lastNanos > QUICK_NANOS;
    }
  }
}
