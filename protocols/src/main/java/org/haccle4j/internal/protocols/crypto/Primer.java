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
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Primer() {}

  /** Works in the background, once in a JVM. */
  public static void startFor(long ands) {
    if (ands >= LEAST_ANDS && !STARTED.getAndSet(true)) {
      Background.start("haccle-primer", Primer::prime);
    }
  }

  private static void prime() {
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
      ByteBuffer plain = ByteBuffer.wrap(zeros);
      ByteBuffer sealed = ByteBuffer.wrap(ignored);
      for (int burst = 0; burst < BURSTS; burst++) {
        for (int call = 0; call < CALLS; call++) {
          sealing.update(plain.clear(), sealed.clear());
          chained.update(zeros, 0, zeros.length, ignored, 0);
        }
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (GeneralSecurityException
        | InterruptedException
        | RuntimeException
        | OutOfMemoryError e) {
      // The run is slower at first, and meets any real trouble by itself.
    }
  }
}
