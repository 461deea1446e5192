package org.haccle4j.internal.runtime.round;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;

/** ECDSA on P-256 with SHA-256 (FIPS 186-5), as r and then s. */
final class Signatures {
  static final int BYTES = 64;
  private static final String ALGORITHM = "SHA256withECDSAinP1363Format";

  private Signatures() {}

  static byte[] sign(PrivateKey signer, byte[] message) {
    try {
      Signature signature = Signature.getInstance(ALGORITHM);
      signature.initSign(signer);
      signature.update(message);
      return signature.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM cannot sign with P-256.", e);
    }
  }

  static boolean holds(PublicKey signer, byte[] message, byte[] claimed) {
    try {
      Signature signature = Signature.getInstance(ALGORITHM);
      signature.initVerify(signer);
      signature.update(message);
      return signature.verify(claimed);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
