package org.haccle4j.internal.runtime.keys;

import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import org.haccle4j.internal.plan.engine.EngineFailure;

/** Keeps parties off a JVM on which anyone could pose as a peer, a client or a server. */
public final class Ecdsa {
  /** r = s = 0 in DER, which JDK 17.0.2 and 18.0.0 accept for any key (CVE-2022-21449). */
  private static final byte[] ZEROS = {0x30, 6, 2, 1, 0, 2, 1, 0};

  private static volatile boolean passed;

  private Ecdsa() {}

  /** Tries the forgery, since a version number does not tell what a vendor has patched. */
  public static void requireSound() {
    if (passed) {
      return;
    }
    try {
      requireSound(Signature.getInstance("SHA256withECDSA"), P256.generate().getPublic());
      passed = true;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM has no ECDSA on P-256.", e);
    }
  }

  static void requireSound(Signature verifier, PublicKey key) throws GeneralSecurityException {
    verifier.initVerify(key);
    try {
      if (verifier.verify(ZEROS)) {
        throw new EngineFailure(
            "This JVM accepts forged ECDSA signatures (CVE-2022-21449). Use JDK 17.0.3 or later,"
                + " and not 18.0.0.");
      }
    } catch (SignatureException refused) {
      // As good as false.
    }
  }
}
